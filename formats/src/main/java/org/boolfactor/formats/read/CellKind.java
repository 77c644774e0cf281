package org.boolfactor.formats.read;

/** What a cell looks like, for guessing a file's layout. */
enum CellKind {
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

  static CellKind of(String cell) {
    if (cell.isEmpty()) {
      return EMPTY;
    }
    double value = CellValues.parse(cell);
    if (value == CellValues.TEXT) {
      return TEXT;
    }
    if (Double.isNaN(value)) {
      return MISSING;
    }
    if (value >= 0 && value <= 1) {
      return cell.charAt(0) <= '9' || cell.charAt(0) == '\u00a0' ? UNIT : FLAG;
    }
    return isDigits(cell) ? WHOLE : NUMBER;
  }

  static boolean isDigits(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) < '0' || cell.charAt(i) > '9') {
        return false;
      }
    }
    return !cell.isEmpty();
  }
}
