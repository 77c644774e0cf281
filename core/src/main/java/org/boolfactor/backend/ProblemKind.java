package org.boolfactor.backend;

import org.boolfactor.program.CoverageBatch;

/** The kinds of problem that {@code auto} hands out separately. */
public enum ProblemKind {
  /** Coverage problems without a cap: one factor matrix, given the other. */
  LEAST_SQUARES,
  /** A coverage problem with a cap: the best few of many pooled factors. */
  COMBINATION,
  /** A general 0/1 linear program, such as a set cover. */
  PROGRAM;

  /** Returns what a batch counts as. Many problems under a cap are least squares under a rule. */
  public static ProblemKind of(CoverageBatch batch) {
    return batch.isCapped() && batch.problems() == 1 ? COMBINATION : LEAST_SQUARES;
  }
}
