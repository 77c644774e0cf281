package org.boolfactor.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.boolfactor.internal.problem.Instance;
import org.boolfactor.internal.problem.Solution;
import org.boolfactor.matrix.Factors;

/**
 * One of the first starts of a search, which are not left to chance.
 *
 * @param factors what it begins from; empty ones are then built greedily
 * @param temper its temper
 */
record Opening(Factors factors, Temper temper) {
  /** Where single lines gain this share of all there is, a greedy start rarely catches up. */
  private static final double STRONG_LINES = 0.6;

  /** Returns the openings, the most promising first: given factors, if they gain anything. */
  static List<Opening> all(Presolve presolve, Solution given, int rank, Set<Temper> suiting) {
    Instance instance = presolve.reduced();
    Solution heaviest = instance.heaviestLines(rank);
    Opening greedy =
        new Opening(Factors.empty(instance.rows(), instance.columns(), rank), Temper.COOL);
    List<Opening> openings = new ArrayList<>();
    if (given.objective() < 0) {
      openings.add(new Opening(presolve.restrict(given.factors()), Temper.COOL));
    }
    if ((double) heaviest.objective() < STRONG_LINES * (double) instance.floor()) {
      openings.addAll(List.of(new Opening(heaviest.factors(), Temper.COLD), greedy));
    } else {
      openings.addAll(List.of(greedy, new Opening(heaviest.factors(), Temper.WARM)));
    }
    return openings.stream()
        .map(its -> suiting.contains(its.temper) ? its : new Opening(its.factors, Temper.KEEN))
        .toList();
  }
}
