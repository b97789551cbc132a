package org.massinertia.ontology.reasoner;

import java.util.regex.Pattern;
import org.massinertia.model.finding.Refusal;

/** A user's regular expression, which is refused rather than left to backtrack for ever. */
record BoundedPattern(Pattern pattern, Statements file) {
  private static final int MOST_STEPS = 2_000_000;

  boolean matches(String text) {
    try {
      return pattern.matcher(new Counted(text)).matches();
    } catch (StackOverflowError e) {
      throw tooSlow();
    }
  }

  private Refusal tooSlow() {
    return file.refusal(
        "The pattern \"" + pattern + "\" takes too long to match; repeat no repetition in it.");
  }

  private final class Counted implements CharSequence {
    private final String text;
    private int steps;

    Counted(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      if (++steps > MOST_STEPS) {
        throw tooSlow();
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
