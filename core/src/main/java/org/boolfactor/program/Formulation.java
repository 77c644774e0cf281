package org.boolfactor.program;

/** A way to write a coverage problem as a 0/1 linear program. */
public enum Formulation {
  /**
   * Elements that lie in the same sets are merged. One of negative cost then needs only z &le;
   * &Sigma; h over its sets, and one of positive cost only z &ge; h for each.
   */
  MERGED,
  /** The paper's: a variable for every element, with Wh / r &le; z &le; Wh. */
  PAPER;

  /** Writes one problem of a batch as a program. */
  public CoverageProgram write(CoverageBatch batch, int problem) {
    return new CoverageProgram(batch, problem, this);
  }
}
