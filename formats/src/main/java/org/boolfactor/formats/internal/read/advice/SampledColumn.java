package org.boolfactor.formats.internal.read.advice;

import java.util.Set;
import org.boolfactor.formats.internal.read.guess.Tally;
import org.boolfactor.formats.internal.read.values.CellKind;

/**
 * The first cells of a table's column.
 *
 * @param odd the spellings among them that are no values
 */
record SampledColumn(int field, Tally cells, Set<String> odd) {
  boolean isNumeric() {
    return cells.count(CellKind.TEXT) == 0;
  }

  /** Returns whether the column has values and nothing else. */
  boolean isClean() {
    return odd.isEmpty() && cells.filled() > 0;
  }

  boolean isUnique() {
    return cells.count(CellKind.EMPTY) == 0 && !cells.hasRepeats();
  }
}
