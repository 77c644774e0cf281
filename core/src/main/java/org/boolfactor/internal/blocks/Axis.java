package org.boolfactor.internal.blocks;

import org.boolfactor.internal.run.Instance;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.matrix.Factors;

/** The rows or the columns. Either is called a line. */
public enum Axis {
  ROWS,
  COLUMNS;

  public Axis across() {
    return this == ROWS ? COLUMNS : ROWS;
  }

  /** Returns an instance in which the lines of this axis are the rows. */
  public Instance asRows(Instance instance) {
    return this == ROWS ? instance : instance.transpose();
  }

  /** Returns the lines of this axis in each factor. */
  public BitMatrix of(Factors factors) {
    return this == ROWS ? factors.rowSets() : factors.columnSets();
  }
}
