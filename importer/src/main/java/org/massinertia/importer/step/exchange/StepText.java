package org.massinertia.importer.step.exchange;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes strings: the escapes of ISO 10303-21, and the raw 8-bit text that exporters write. */
final class StepText {
  private static final Pattern ESCAPE =
      Pattern.compile(
          "\\\\(?:X2\\\\((?:\\p{XDigit}{4})*+)\\\\X0\\\\|X4\\\\((?:\\p{XDigit}{8})*+)\\\\X0\\\\|X\\\\(\\p{XDigit}{2})|S\\\\(.)|P([A-I])\\\\|\\\\)");

  private StepText() {}

  static String decode(byte[] bytes, int from, int to) {
    String text = raw(bytes, from, to);
    return (text.indexOf('\\') < 0 ? text : unescaped(text)).strip();
  }

  private static String raw(byte[] bytes, int from, int to) {
    int high = 0, paired = 0;
    for (int i = from; i < to; i++) {
      high += bytes[i] < 0 ? 1 : 0;
      paired += bytes[i] < 0 && (bytes[i - 1] < 0 || bytes[i + 1] < 0) ? 1 : 0;
    }
    if (high == 0) {
      return new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
    }
    try {
      return StandardCharsets.UTF_8
          .newDecoder()
          .decode(ByteBuffer.wrap(bytes, from, to - from))
          .toString();
    } catch (CharacterCodingException e) {
      // Cyrillic words are runs of high bytes; Western words have one or two among plain letters.
      int mixed = 0;
      for (int i = from; i < to; i++) {
        mixed += bytes[i] < 0 && (isLetter(bytes[i - 1]) || isLetter(bytes[i + 1])) ? 1 : 0;
      }
      return new String(
          bytes,
          from,
          to - from,
          Charset.forName(paired > 2 * mixed ? "windows-1251" : "windows-1252"));
    }
  }

  private static boolean isLetter(byte c) {
    return c > 0 && Character.isLetter(c);
  }

  private static String unescaped(String text) {
    StringBuilder out = new StringBuilder();
    Charset upperHalf = StandardCharsets.ISO_8859_1;
    Matcher escape = ESCAPE.matcher(text);
    int done = 0;
    while (escape.find()) {
      out.append(text, done, escape.start());
      done = escape.end();
      if (escape.group(1) != null) {
        out.append(new String(HexFormat.of().parseHex(escape.group(1)), StandardCharsets.UTF_16BE));
      } else if (escape.group(2) != null) {
        out.append(
            new String(HexFormat.of().parseHex(escape.group(2)), Charset.forName("UTF-32BE")));
      } else if (escape.group(3) != null) {
        out.append((char) HexFormat.fromHexDigits(escape.group(3)));
      } else if (escape.group(4) != null) {
        out.append(new String(new byte[] {(byte) (escape.group(4).charAt(0) + 128)}, upperHalf));
      } else if (escape.group(5) != null) {
        upperHalf = Charset.forName("ISO-8859-" + (escape.group(5).charAt(0) - 'A' + 1));
      } else {
        out.append('\\');
      }
    }
    return out.append(text, done, text.length()).toString().replaceAll("\\p{Cntrl}", " ");
  }
}
