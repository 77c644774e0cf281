package org.boolfactor.internal.search;

import java.util.stream.IntStream;
import org.boolfactor.internal.problem.Instance;
import org.boolfactor.program.CostMatrix;

/**
 * The instance that is searched, with the scales that the search measures itself by.
 *
 * @param instance the presolved instance
 * @param floor the objective of no error at all
 * @param cellCost the size of a typical cell's cost
 */
record Landscape(Instance instance, long floor, double cellCost) {
  /** The typical cost lies between an entry's and a zero's, but ignores how dear a zero may be. */
  static Landscape of(Instance instance) {
    CostMatrix costs = instance.byRow();
    double entry =
        IntStream.range(0, instance.entries())
            .mapToLong(e -> Math.abs(costs.entryCost(e)))
            .filter(cost -> cost > 0)
            .average()
            .orElse(1);
    return new Landscape(
        instance,
        instance.floor(),
        Math.sqrt(entry * Math.min((double) costs.background(), entry)));
  }
}
