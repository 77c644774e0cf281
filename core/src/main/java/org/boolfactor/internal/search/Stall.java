package org.boolfactor.internal.search;

import org.boolfactor.internal.problem.Instance;

/** Decides, from the work done and not from a clock, when a search with no limit should end. */
final class Stall {
  /** Patience grows with the square of cells times rank, from the least to the usual. */
  private static final double STEPS_PER_SQUARED_SIZE = 20;

  private static final long LEAST_PATIENCE = 2_000_000;
  private static final long USUAL_PATIENCE = 3_000_000_000L;
  private static final long MOST_STEPS = 100_000_000_000L;

  /** A gain below this share of the error that is left is no progress. */
  private static final double NOTICEABLE = 1e-4;

  private final long patience;
  private final long floor;
  private long objective;
  private long steps;
  private long progressStep;

  Stall(Instance instance, int rank) {
    double size = (double) instance.rows() * instance.columns() * rank;
    patience =
        Math.max(
            LEAST_PATIENCE, (long) Math.min(USUAL_PATIENCE, size * size * STEPS_PER_SQUARED_SIZE));
    floor = instance.floor();
  }

  /** Hears of a finished start. */
  void record(long reached, long stepsTaken) {
    steps += stepsTaken;
    if ((double) (objective - reached) > NOTICEABLE * (double) (objective - floor)) {
      objective = reached;
      progressStep = steps;
    }
  }

  boolean hasStalled() {
    return steps - progressStep > Math.max(patience, progressStep / 2) || steps > MOST_STEPS;
  }
}
