package org.massinertia.geometry.rfunction.language;

import java.util.Collection;
import java.util.Locale;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Finds the name that a mistyped one may have meant. */
final class Spelling {
  private static final int LONGEST = 60;

  private Spelling() {}

  static String shortened(String text) {
    return (text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text)
        .replaceAll("\\p{Cntrl}", "?");
  }

  /** A question that suggests the nearest name, or else the given remedy. */
  static String remedy(String wrong, Collection<String> known, String otherwise) {
    int nearest = Math.min(3, wrong.length() / 2) + 1;
    String remedy = otherwise;
    for (String name : new TreeSet<>(known)) {
      if (name.length() > LONGEST || Math.abs(name.length() - wrong.length()) >= nearest) continue;
      int distance = distance(wrong.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
      if (distance < nearest) {
        nearest = distance;
        remedy = "Did you mean \"" + name + "\"?";
      }
    }
    return remedy;
  }

  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
