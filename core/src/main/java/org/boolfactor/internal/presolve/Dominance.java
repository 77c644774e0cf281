package org.boolfactor.internal.presolve;

import java.util.BitSet;
import java.util.Map;

/**
 * Decides the sets whose worth does not depend on the others. Call what an element of negative cost
 * saves a gain, and a positive cost a loss. A set is dropped if its whole gain is no more than the
 * loss that it alone covers, or if its loss is at least all the gain there is. Without a cap, it is
 * taken if the gain that it alone covers pays for its whole loss.
 */
final class Dominance {
  private Dominance() {}

  static Fixing fix(CoverageProblem problem) {
    long[] gains = new long[problem.sets()];
    long[] losses = new long[problem.sets()];
    long[] soleCosts = new long[problem.sets()];
    long totalGain = 0;
    for (Map.Entry<BitSet, Long> element : problem.elements().entrySet()) {
      BitSet holders = element.getKey();
      long cost = element.getValue();
      totalGain -= Math.min(0, cost);
      long[] sums = cost < 0 ? gains : losses;
      for (int set = holders.nextSetBit(0); set >= 0; set = holders.nextSetBit(set + 1)) {
        sums[set] += Math.abs(cost);
      }
      if (holders.cardinality() == 1) {
        soleCosts[holders.nextSetBit(0)] = cost;
      }
    }
    Fixing fixing = new Fixing(new BitSet(), new BitSet());
    for (int set = 0; set < problem.sets() && problem.cap() > 0; set++) {
      if (gains[set] > Math.max(0, soleCosts[set]) && losses[set] < totalGain) {
        boolean pays = !problem.isCapped() && Math.max(0, -soleCosts[set]) >= losses[set];
        (pays ? fixing.taken() : fixing.free()).set(set);
      }
    }
    return fixing;
  }
}
