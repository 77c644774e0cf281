package org.boolfactor.internal.search;

import org.boolfactor.internal.engine.EngineKind;
import org.boolfactor.internal.tuning.Tuning;

/** Decides when a start has made enough kicks without progress. {@link Stall} does so for a run. */
final class Patience {
  private final int leastKicks;
  private final int mostKicks;
  private final double mostSteps;
  private final double progress;
  private long milestone;
  private long milestoneStep;
  private int fruitlessKicks;

  /** Begins at an objective and a count of steps, some of which may have annealed rectangles. */
  Patience(
      SearchSpace space,
      Schedule schedule,
      long rectangleSteps,
      int rank,
      long objective,
      long steps) {
    boolean dearKicks =
        schedule == Schedule.ANNEAL_ALWAYS
            || (schedule != Schedule.TABU && space.hasWideFactors(rank));
    int usual =
        space.engine() == EngineKind.BIT_SLICED ? Tuning.LEAST_LOOKAHEAD_KICKS : Tuning.LEAST_KICKS;
    leastKicks = rank * (dearKicks ? Tuning.LEAST_DEAR_KICKS : usual);
    mostKicks = rank * Tuning.MOST_KICKS;
    mostSteps =
        rectangleSteps > 0
            ? Tuning.PATIENCE_AFTER_RECTANGLES * (double) rectangleSteps
            : Double.POSITIVE_INFINITY;
    progress = dearKicks ? Tuning.DEAR_START_PROGRESS : Tuning.START_PROGRESS;
    milestone = objective;
    milestoneStep = steps;
  }

  /** Hears of a kick, and of the best objective and the steps so far. */
  void record(long objective, long steps) {
    fruitlessKicks++;
    if ((double) (milestone - objective) > progress * (double) Math.abs(milestone)) {
      milestone = objective;
      milestoneStep = steps;
      fruitlessKicks = 0;
    }
  }

  boolean lasts(long steps) {
    long fruitlessSteps = steps - milestoneStep;
    return (double) fruitlessSteps <= mostSteps
        && fruitlessKicks < (fruitlessSteps < Tuning.PATIENT_STEPS ? mostKicks : leastKicks);
  }
}
