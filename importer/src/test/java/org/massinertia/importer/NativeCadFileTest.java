package org.massinertia.importer;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeCadFileTest {
  @TempDir Path folder;

  @Test
  void aCatiaFileIsKnownByItsContentWhateverItsName() {
    byte[] bytes = Arrays.copyOf("V5_CFV2".getBytes(StandardCharsets.US_ASCII), 400);
    for (String name : List.of("wing.CATPart", "wing.stp", "wing"))
      new Samples(folder).refused(name, bytes, "native-cad-file", "STEP");
  }

  @Test
  void aFileThatIsEmptyOrOfNoKnownFormatSaysSo() {
    Samples samples = new Samples(folder);
    samples.refused("a.csv", "", "empty-file");
    samples.refused("a.png", new byte[] {1, 2, 3, 4, 5, 6, 7}, "unknown-format");
    samples.refused("a.txt", "Dear all,\nthe wing is heavy.\n", "no-headings", "STEP");
  }
}
