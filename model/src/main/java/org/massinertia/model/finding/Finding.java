package org.massinertia.model.finding;

/**
 * Something that the engineer should know about a result that was computed all the same.
 *
 * @param code a stable name in lower case with hyphens, such as {@code impossible-tensor}
 * @param path the tree path or the place in a file; empty for the whole project
 * @param message whole sentences that name the part
 */
public record Finding(Severity severity, String code, String path, String message) {
  /** How far a finding puts the result in doubt. */
  public enum Severity {
    INFO,
    WARNING,
    ERROR
  }

  public static Finding info(String code, String path, String message) {
    return new Finding(Severity.INFO, code, path, message);
  }

  public static Finding warning(String code, String path, String message) {
    return new Finding(Severity.WARNING, code, path, message);
  }

  public static Finding error(String code, String path, String message) {
    return new Finding(Severity.ERROR, code, path, message);
  }
}
