package org.boolfactor.formats.internal.read.values;

import org.boolfactor.formats.internal.read.records.Spellings;

/** What a cell looks like. */
public enum CellKind {
  EMPTY,
  /** A number from 0 to 1. */
  UNIT,
  /** A word for yes or no. */
  FLAG,
  MISSING,
  /** A whole number above 1, which may be an id. */
  WHOLE,
  /** Any other number. */
  NUMBER,
  TEXT;

  /** Returns a cell's kind by the usual spellings. */
  public static CellKind of(String cell) {
    if (cell.isEmpty()) {
      return EMPTY;
    }
    double value = Spellings.parse(cell);
    if (value == Spellings.TEXT) {
      return TEXT;
    }
    if (Double.isNaN(value)) {
      return MISSING;
    }
    if (value >= 0 && value <= 1) {
      return cell.charAt(0) <= '9' || cell.charAt(0) == '\u00a0' ? UNIT : FLAG;
    }
    return Spellings.isDigits(cell) ? WHOLE : NUMBER;
  }

  public boolean isNumber() {
    return this == UNIT || this == WHOLE || this == NUMBER;
  }

  /** Returns whether a matrix can hold such a cell as it is. */
  public boolean isUsable() {
    return this == UNIT || this == FLAG || this == MISSING;
  }
}
