package org.massinertia.app.launch;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceCheckTest {
  @TempDir Path clone;

  @Test
  void onlyASourceThatChangedSinceTheBuildCounts() throws IOException {
    Path source = file("model/src/main/java/A.java");
    Path stamp = file("app/target/build.stamp");
    Path test = file("model/src/test/java/ATest.java");
    Instant built = Instant.now().plusSeconds(100);
    Files.setLastModifiedTime(stamp, FileTime.from(built));
    Files.setLastModifiedTime(test, FileTime.from(built.plusSeconds(10)));
    assertFalse(SourceCheck.isStale(clone));
    Files.setLastModifiedTime(source.getParent(), FileTime.from(built.plusSeconds(10)));
    assertTrue(SourceCheck.isStale(clone));
  }

  private Path file(String name) throws IOException {
    Path file = clone.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.createFile(file);
  }
}
