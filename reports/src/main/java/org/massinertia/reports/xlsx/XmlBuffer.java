package org.massinertia.reports.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/**
 * Gathers the millions of short pieces of a sheet, without the lock that a writer takes for each.
 */
final class XmlBuffer {
  private static final int FULL = 1 << 14;

  private final OutputStream out;
  private final StringBuilder text = new StringBuilder(2 * FULL);

  XmlBuffer(OutputStream out) {
    this.out = out;
  }

  void write(String piece) throws IOException {
    if (text.append(piece).length() >= FULL) {
      flush();
    }
  }

  void write(int number) {
    text.append(number);
  }

  void flush() throws IOException {
    if (!text.isEmpty()) {
      out.write(text.toString().getBytes(StandardCharsets.UTF_8));
      text.setLength(0);
    }
  }
}
