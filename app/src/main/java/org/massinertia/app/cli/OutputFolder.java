package org.massinertia.app.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import picocli.CommandLine.Option;

/**
 * Where a command's files go. Each is written under another name first, so that a failure leaves no
 * half of one.
 */
final class OutputFolder {
  /** Fills a file. */
  @FunctionalInterface
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the files (default: mip-out).")
  Path folder = Path.of("mip-out");

  Path write(String name, Content content) throws IOException {
    if (!Files.isDirectory(folder)) Files.createDirectories(folder);
    Path file = folder.resolve(name), draft = folder.resolve("." + UUID.randomUUID());
    try {
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
        content.writeTo(out);
      }
      return Files.move(draft, file, StandardCopyOption.REPLACE_EXISTING);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  Path write(String name, String text) throws IOException {
    return write(name, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }
}
