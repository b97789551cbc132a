package org.massinertia.importer.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells encodings apart. Unicode is certain. A code page is a judgement, by which one turns the
 * bytes into the likeliest words; a wrong one garbles names, but digits are the same in all.
 */
final class Encodings {
  private static final int SAMPLE = 1 << 14;
  private static final List<String> CODE_PAGES =
      List.of("windows-1252", "windows-1251", "IBM866", "KOI8-U", "IBM850", "x-MacRoman");
  private static final String COMMON_CYRILLIC = "оеаинтсрвлкмі";
  private static final String COMMON_LATIN = "äöüßéèàçñáíóúåøê";
  private static final String COMMON_SIGNS = "°²³·×±µ№«»“”‘’–—\u00A0";

  private Encodings() {}

  static Charset detect(InputStream in) throws IOException {
    byte[] buffer = in.readNBytes(8192);
    Charset wide = wide(buffer);
    if (wide != null) return wide;
    if (startsWith(buffer, 0xEF, 0xBB, 0xBF)) return StandardCharsets.UTF_8;
    // The sample keeps each byte beyond ASCII with its two neighbours.
    ByteArrayOutputStream sample = new ByteArrayOutputStream();
    long sequences = 0;
    long broken = 0;
    int pending = 0;
    int previous = ' ';
    for (int count = buffer.length;
        count > 0 && (broken == 0 || sample.size() < SAMPLE);
        count = in.read(buffer)) {
      for (int i = 0; i < count; i++) {
        int b = buffer[i];
        if ((b | previous) < 0) {
          if (sample.size() < SAMPLE) {
            if (previous >= 0) sample.write(previous);
            sample.write(b);
          }
          if (pending > 0 && (b & 0xC0) == 0x80) {
            pending--;
            if (pending == 0) sequences++;
          } else {
            if (pending > 0) broken++;
            pending = continuations(b & 0xFF);
            if (b < 0 && pending == 0) broken++;
          }
        }
        previous = b;
      }
    }
    if (pending > 0) broken++;
    return sequences >= 4 * broken ? StandardCharsets.UTF_8 : likeliest(sample.toByteArray());
  }

  private static int continuations(int lead) {
    if (lead < 0xC2 || lead > 0xF4) return 0;
    if (lead < 0xE0) return 1;
    return lead < 0xF0 ? 2 : 3;
  }

  static @Nullable Charset wide(byte[] head) {
    if (startsWith(head, 0xFF, 0xFE, 0, 0)) return Charset.forName("UTF-32LE");
    if (startsWith(head, 0, 0, 0xFE, 0xFF)) return Charset.forName("UTF-32BE");
    if (startsWith(head, 0xFF, 0xFE)) return StandardCharsets.UTF_16LE;
    if (startsWith(head, 0xFE, 0xFF)) return StandardCharsets.UTF_16BE;
    // Without a mark: digits and separators leave a zero in every second byte.
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      if (head[i] == 0) zeros[i & 1]++;
    }
    if (zeros[1] > head.length / 16 && zeros[1] > 8 * zeros[0]) return StandardCharsets.UTF_16LE;
    if (zeros[0] > head.length / 16 && zeros[0] > 8 * zeros[1]) return StandardCharsets.UTF_16BE;
    return null;
  }

  private static boolean startsWith(byte[] bytes, int... start) {
    return bytes.length >= start.length
        && IntStream.range(0, start.length).allMatch(i -> (bytes[i] & 0xFF) == start[i]);
  }

  private static Charset likeliest(byte[] sample) {
    Charset best = StandardCharsets.ISO_8859_1;
    int bestScore = Integer.MIN_VALUE;
    for (String name : CODE_PAGES) {
      if (Charset.isSupported(name)) {
        Charset charset = Charset.forName(name);
        String text = " " + new String(sample, charset) + " ";
        int score =
            IntStream.range(1, text.length() - 1)
                .map(i -> score(text.charAt(i - 1), text.charAt(i), text.charAt(i + 1)))
                .sum();
        if (score > bestScore) {
          best = charset;
          bestScore = score;
        }
      }
    }
    return best;
  }

  // Cyrillic letters come in runs; accented ones stand among plain Latin letters.
  private static int score(char before, char c, char after) {
    if (c < 0x80) return 0;
    if (COMMON_SIGNS.indexOf(c) >= 0) return before >= 0x80 && after >= 0x80 ? 0 : 2;
    if (!Character.isLetter(c)) return -4;
    if (Character.isUpperCase(c) && Character.isLowerCase(before)) return -3;
    boolean amongLatin = isPlainLetter(before) || isPlainLetter(after);
    char lower = Character.toLowerCase(c);
    if (Character.UnicodeBlock.CYRILLIC.equals(Character.UnicodeBlock.of(c))) {
      if (amongLatin) return -2;
      if (before < 0x80 && after < 0x80) return 0;
      return COMMON_CYRILLIC.indexOf(lower) >= 0 ? 3 : 1;
    }
    if (!amongLatin) return 0;
    return COMMON_LATIN.indexOf(lower) >= 0 ? 3 : 1;
  }

  private static boolean isPlainLetter(char c) {
    return c < 0x80 && Character.isLetter(c);
  }
}
