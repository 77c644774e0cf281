package org.boolfactor.formats.internal.report.picture;

import org.boolfactor.explain.WrongCell;

/**
 * How a cell stands with the factors. A value above one half counts as a one. The script's data.js
 * lists the kinds in the same order.
 */
public enum CellKind {
  EXTRA(0xe66100, "extra: a one that no factor covers"),
  LACKING(0x56b4e9, "lacking: a zero that a factor covers"),
  MISSING(0xdedede, "missing, and not covered"),
  PREDICTED(0x8d9bb0, "missing, and covered"),
  COVERED(0x1f4e79, "a one that a factor covers"),
  ZERO(0xffffff, "a zero");

  /** The kinds before {@link #COVERED} cannot be told from the factors alone. */
  static final int MARKED = 4;

  public final int colour;
  public final String meaning;

  CellKind(int colour, String meaning) {
    this.colour = colour;
    this.meaning = meaning;
  }

  public static CellKind of(double value, boolean covered) {
    if (Double.isNaN(value)) {
      return covered ? PREDICTED : MISSING;
    }
    if (value > 0.5) {
      return covered ? COVERED : EXTRA;
    }
    return covered ? LACKING : ZERO;
  }

  public static CellKind of(WrongCell exception) {
    return exception.kind() == WrongCell.Kind.EXTRA ? EXTRA : LACKING;
  }

  @SuppressWarnings("EnumOrdinal") // The script knows the kinds by their positions.
  public int index() {
    return ordinal();
  }
}
