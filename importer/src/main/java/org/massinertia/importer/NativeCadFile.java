package org.massinertia.importer;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Pattern;
import org.massinertia.importer.reading.ModelFile;
import org.massinertia.importer.reading.ModelReader;
import org.massinertia.importer.reading.Reading;
import org.massinertia.importer.text.TextFile;
import org.massinertia.model.finding.Refusal;
import org.massinertia.model.graph.GraphNode;

/** Knows the closed formats of CAD systems, in order to say how to get the data out of them. */
final class NativeCadFile implements ModelReader {
  private static final Pattern CATIA_ENDING =
      Pattern.compile("\\.(catpart|catproduct|catshape|catdrawing|catanalysis|cgr)$");
  private static final Pattern OTHER_ENDING =
      Pattern.compile(
          "\\.(sldprt|sldasm|ipt|iam|x_t|x_b|jt|igs|iges|dwg|f3d|fcstd|(prt|asm)(\\.\\d+)?)$");

  @Override
  public boolean recognises(String fileName, byte[] head) {
    boolean named = CATIA_ENDING.matcher(fileName).find() || OTHER_ENDING.matcher(fileName).find();
    return isCatia(head) || (named && !TextFile.head(head).contains("ISO-10303-21"));
  }

  @Override
  public GraphNode read(ModelFile file, Reading reading) throws IOException {
    if (isCatia(file.head()) || CATIA_ENDING.matcher(file.name().toLowerCase(Locale.ROOT)).find()) {
      throw new Refusal(
          "native-cad-file",
          file.name(),
          "This is a native CATIA file, which only CATIA can read.",
          "Export it as STEP: open it in CATIA, put a product in Design Mode, choose File > Save As and the type stp (AP214 or AP242)."
              + " Or run the tree export macro, which keeps materials and measured masses too.");
    }
    throw new Refusal(
        "native-cad-file",
        file.name(),
        "This CAD format cannot be read.",
        "Export the model as STEP (AP203, AP214 or AP242) from the system that made it.");
  }

  private static boolean isCatia(byte[] head) {
    String start = new String(head, 0, Math.min(head.length, 256), StandardCharsets.ISO_8859_1);
    return start.startsWith("V5_CFV")
        || (start.contains("CATIA   SOLUTIONS") && TextFile.isBinary(head));
  }
}
