package org.boolfactor.internal.run;

import org.boolfactor.matrix.ErrorCosts;
import org.boolfactor.matrix.Matrix;

/**
 * Turns the cost of covering a cell into an integer, rounded down so that a bound on the integers
 * is a bound on the true cost.
 *
 * @param costs the true costs
 * @param perUnit how many integer steps make a true cost of one
 * @param exact whether nothing is rounded
 */
record CostScale(ErrorCosts costs, double perUnit, boolean exact) {
  private static final int FINE_STEPS = 4096;
  private static final double TOLERANCE = 1e-9;

  /** Returns the coarsest exact scale if there is a modest one, and otherwise a fine one. */
  static CostScale of(Matrix x, ErrorCosts costs) {
    double cheaper = Math.min(costs.falsePositive(), costs.falseNegative());
    double dearer =
        costs.forbidsFalsePositives()
            ? cheaper
            : Math.max(costs.falsePositive(), costs.falseNegative());
    if (x.isBinary()) {
      for (int steps = 1; steps <= FINE_STEPS; steps++) {
        double dearerSteps = steps * dearer / cheaper;
        if (Math.abs(dearerSteps - Math.rint(dearerSteps)) < TOLERANCE) {
          return new CostScale(costs, steps / cheaper, true);
        }
      }
    }
    return new CostScale(costs, FINE_STEPS / cheaper, false);
  }

  /** Returns what covering a cell adds to the cost. */
  long ofCovering(double value) {
    if (Double.isNaN(value)) {
      return 0;
    }
    double steps = perUnit * (costs.of(value, true) - costs.of(value, false));
    return exact ? Math.round(steps) : (long) Math.floor(steps);
  }

  /** Returns what covering a zero adds; if that is forbidden, more than any line can gain. */
  long ofCoveringZero(Matrix x) {
    return costs.forbidsFalsePositives()
        ? 1 - ofCovering(1) * Math.max(x.rows(), x.columns())
        : ofCovering(0);
  }
}
