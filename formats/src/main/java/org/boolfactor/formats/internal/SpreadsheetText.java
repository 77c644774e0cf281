package org.boolfactor.formats.internal;

/** Keeps a spreadsheet from running a label as a formula, without losing the label. */
public final class SpreadsheetText {
  private SpreadsheetText() {}

  /** Prefixes an apostrophe if the label, after any apostrophes, starts like a formula. */
  static String protect(String label) {
    return startsLikeFormula(label) ? "'" + label : label;
  }

  /** Undoes {@link #protect}. */
  public static String restore(String cell) {
    return cell.startsWith("'") && startsLikeFormula(cell) ? cell.substring(1) : cell;
  }

  private static boolean startsLikeFormula(String text) {
    int first = 0;
    while (first < text.length() && text.charAt(first) == '\'') {
      first++;
    }
    return first < text.length() && "=+-@\t\r".indexOf(text.charAt(first)) >= 0;
  }
}
