package org.massinertia.model.finding;

/**
 * A place in an input file.
 *
 * @param file the name as the user knows it: relative to the project, not absolute
 * @param line counted from 1; 0 where there is none
 */
public record Source(String file, int line) {
  public static final Source NONE = new Source("", 0);

  public String describe() {
    return line > 0 ? file + ":" + line : file;
  }
}
