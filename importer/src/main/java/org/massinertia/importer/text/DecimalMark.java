package org.massinertia.importer.text;

/** The sign that parts the whole from the fraction; the other may group thousands. */
public enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  final char sign;
  final char grouping;

  DecimalMark(char sign, char grouping) {
    this.sign = sign;
    this.grouping = grouping;
  }
}
