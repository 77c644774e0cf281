package org.boolfactor.formats.internal;

import org.boolfactor.explain.WrongCell;
import org.boolfactor.matrix.Matrix;

/** Exceptions as a person reads them. */
public final class ExceptionWords {
  private static final int LABEL_WIDTH = 40;

  private ExceptionWords() {}

  /** Returns words such as "Chen has payroll, unlike all 5 peers", without a full stop. */
  public static String sentence(WrongCell cell, Matrix x) {
    return name(x.rowLabels().get(cell.row()), "Row ")
        + (cell.kind() == WrongCell.Kind.EXTRA ? " has " : " lacks ")
        + name(x.columnLabels().get(cell.column()), "column ")
        + ", "
        + comparison(cell);
  }

  /** A bare number would read as a quantity. */
  private static String name(String label, String side) {
    return (label.matches("[\\d.]*") ? side : "") + Words.shortened(label, LABEL_WIDTH);
  }

  private static String comparison(WrongCell cell) {
    if (cell.peers() == 0) {
      return "with no peer to compare";
    }
    if (cell.peers() == 1) {
      return cell.peersAlike() == 0 ? "unlike the only peer" : "like the only peer";
    }
    return (cell.peersAlike() == 0
            ? "unlike all "
            : "like " + Words.number(cell.peersAlike()) + " of ")
        + Words.count(cell.peers(), "peer");
  }
}
