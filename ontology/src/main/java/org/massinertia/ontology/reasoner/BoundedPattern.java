package org.massinertia.ontology.reasoner;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.massinertia.model.finding.Refusal;

/**
 * A user's regular expression, which is refused rather than left to backtrack for ever. It is asked
 * of every node, so it keeps its matcher and serves one thread.
 */
final class BoundedPattern {
  private static final int MOST_STEPS = 2_000_000;
  private final Matcher matcher;
  private final Statements file;
  private final Counted counted = new Counted();

  BoundedPattern(Pattern pattern, Statements file) {
    this.matcher = pattern.matcher("");
    this.file = file;
  }

  boolean matches(String text) {
    counted.text = text;
    counted.steps = 0;
    try {
      return matcher.reset(counted).matches();
    } catch (StackOverflowError e) {
      throw tooSlow();
    }
  }

  private Refusal tooSlow() {
    return file.refusal(
        "The pattern \""
            + matcher.pattern()
            + "\" takes too long to match; repeat no repetition in it.");
  }

  private final class Counted implements CharSequence {
    private String text = "";
    private int steps;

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
