package org.boolfactor.internal.presolve;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;

/**
 * Large neighbourhood search on a capped problem with more sets than a general solver can handle.
 *
 * <p>Every step has the solver choose among the current sets and a few others. A descent offers the
 * best replacements until that brings nothing. A kick takes a few sets away and offers random ones
 * that would pay in their place. The result is no worse than the start, and nothing is proven.
 */
public final class NeighbourhoodSearch {
  /** How many other sets a step offers. With many more, a solver spends its time on the proof. */
  private static final int OFFERED = 10;

  private static final int FEWEST_REMOVED = 2;
  private static final int MOST_REMOVED = 4;

  /** It ends after one fruitless kick for every so many sets. */
  private static final int SETS_PER_KICK = 8;

  private final CoverageProblem problem;
  private final Swaps swaps;
  private final BiFunction<CoverageProblem, BitSet, BitSet> solver;
  private final BooleanSupplier mayStep;
  private final SplittableRandom random;

  /**
   * Prepares a search.
   *
   * @param solver answers a small problem with a choice that is no worse than the given one
   * @param mayStep says whether the limits allow another step
   */
  public NeighbourhoodSearch(
      CoverageProblem problem,
      BiFunction<CoverageProblem, BitSet, BitSet> solver,
      BooleanSupplier mayStep,
      long seed) {
    this.problem = problem;
    this.solver = solver;
    this.mayStep = mayStep;
    swaps = new Swaps(problem);
    random = new SplittableRandom(seed);
  }

  /** Returns whether a problem is larger than the ones that a step would make of it. */
  public static boolean suits(CoverageProblem problem) {
    return problem.sets() > problem.cap() + OFFERED;
  }

  public BitSet improve(BitSet start) {
    BitSet best = descend(start);
    int fruitless = 0;
    while (fruitless++ < problem.sets() / SETS_PER_KICK
        && !best.isEmpty()
        && mayStep.getAsBoolean()) {
      BitSet next = descend(kick(best));
      fruitless = problem.prefers(next, best) ? 0 : fruitless;
      best = problem.prefers(best, next) ? best : next;
    }
    return best;
  }

  private BitSet descend(BitSet start) {
    BitSet current = start;
    while (mayStep.getAsBoolean()) {
      List<Integer> others = swaps.replacements(current, current.cardinality() < problem.cap());
      BitSet next = step(current, others.subList(0, OFFERED));
      if (!problem.prefers(next, current)) {
        break;
      }
      current = next;
    }
    return current;
  }

  private BitSet kick(BitSet choice) {
    int[] chosen = choice.stream().toArray();
    BitSet kept = (BitSet) choice.clone();
    random
        .ints(random.nextInt(FEWEST_REMOVED, MOST_REMOVED + 1), 0, chosen.length)
        .forEach(position -> kept.clear(chosen[position]));
    List<Integer> paying = swaps.additions(kept).stream().filter(set -> !choice.get(set)).toList();
    int betterHalf = (paying.size() + 1) / 2;
    return paying.isEmpty()
        ? kept
        : step(kept, random.ints(OFFERED, 0, betterHalf).mapToObj(paying::get).toList());
  }

  private BitSet step(BitSet current, List<Integer> offered) {
    BitSet sets = (BitSet) current.clone();
    offered.forEach(sets::set);
    Reduction small = Reduction.none(problem).then(new Fixing(sets, new BitSet()));
    return small.lift(solver.apply(small.rest(), small.project(current)));
  }
}
