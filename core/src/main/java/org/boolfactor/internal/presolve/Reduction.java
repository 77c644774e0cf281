package org.boolfactor.internal.presolve;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A coverage problem with some of its sets decided.
 *
 * @param rest the problem over the undecided sets
 * @param free the numbers that those sets had in the whole problem, ascending
 * @param taken the sets of the whole problem that are chosen, which nobody changes
 */
public record Reduction(CoverageProblem rest, List<Integer> free, BitSet taken) {
  static Reduction none(CoverageProblem problem) {
    return new Reduction(
        problem, IntStream.range(0, problem.sets()).boxed().toList(), new BitSet());
  }

  /**
   * Applies {@link Dominance} and {@link ReducedCosts} until neither decides a set. An optimum of
   * the rest then gives one of the whole.
   */
  public static Reduction of(CoverageProblem problem, BitSet start) {
    Reduction reduction = none(problem);
    while (reduction.rest.sets() > 0) {
      CoverageProblem rest = reduction.rest;
      Fixing fixing = Dominance.fix(rest);
      if (fixing.free().cardinality() == rest.sets() && ReducedCosts.suits(rest)) {
        fixing = ReducedCosts.fix(rest, reduction.project(start));
      }
      if (fixing.free().cardinality() == rest.sets()) {
        break;
      }
      reduction = reduction.then(fixing);
    }
    return reduction;
  }

  /** Returns a choice in the whole problem as one in the rest, cut down to the cap. */
  public BitSet project(BitSet whole) {
    BitSet choice = new BitSet();
    IntStream.range(0, free.size())
        .filter(set -> whole.get(free.get(set)))
        .limit(rest.cap())
        .forEach(choice::set);
    return choice;
  }

  /** Returns a choice in the rest as one in the whole problem. */
  public BitSet lift(BitSet choice) {
    BitSet whole = (BitSet) taken.clone();
    choice.stream().forEach(set -> whole.set(free.get(set)));
    return whole;
  }

  Reduction then(Fixing fixing) {
    return new Reduction(
        rest.restrict(fixing.free(), fixing.taken()),
        fixing.free().stream().mapToObj(free::get).toList(),
        lift(fixing.taken()));
  }
}
