package org.boolfactor.internal.presolve;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * Fixes sets by reduced cost, in a small problem.
 *
 * <p>A gain and some losses that between them lie in all its sets form a core, as in MaxSAT: any
 * choice misses the gain or pays one of the losses. The least of their sizes is therefore moved
 * from each of them into a lower bound. What is left of the sizes are the reduced costs. A set
 * keeps its value in a known choice if the other value would lift the bound to that choice's cost.
 */
final class ReducedCosts {
  /** A core costs some passes over the elements, so larger problems are left to the solver. */
  private static final int MOST_ELEMENTS = 1024;

  private final int sets;
  private final int cap;
  private final long[] holders;
  private final long[] costs;
  private final long[] reduced;
  private long bound;

  private ReducedCosts(CoverageProblem problem) {
    sets = problem.sets();
    cap = problem.cap();
    List<Map.Entry<BitSet, Long>> elements =
        problem.elements().entrySet().stream()
            .sorted(Comparator.comparingInt(element -> element.getKey().cardinality()))
            .toList();
    holders = new long[elements.size()];
    costs = new long[elements.size()];
    for (int element = 0; element < costs.length; element++) {
      holders[element] = word(elements.get(element).getKey());
      costs[element] = elements.get(element).getValue();
      bound += Math.min(0, costs[element]);
    }
    reduced = costs.clone();
  }

  static boolean suits(CoverageProblem problem) {
    return problem.sets() <= Long.SIZE && problem.elements().size() <= MOST_ELEMENTS;
  }

  /** Fixes sets to their values in the start, after single flips have improved that. */
  static Fixing fix(CoverageProblem problem, BitSet start) {
    return new ReducedCosts(problem).fixTo(word(start));
  }

  private Fixing fixTo(long start) {
    long known = descend(start);
    for (int element = 0; element < reduced.length; element++) {
      boolean found = true;
      while (found && reduced[element] < 0) {
        found = extractCore(element);
      }
    }
    long gap = cost(known) - bound;
    Fixing fixing = new Fixing(new BitSet(), new BitSet());
    for (int set = 0; set < sets; set++) {
      boolean chosen = (known >>> set & 1) != 0;
      if (penalty(1L << set, !chosen) < gap) {
        fixing.free().set(set);
      } else if (chosen) {
        fixing.taken().set(set);
      }
    }
    return fixing;
  }

  private long descend(long start) {
    long best = start;
    long least = cost(best);
    for (int set = 0, unchanged = 0; unchanged < sets; set = (set + 1) % sets, unchanged++) {
      long cost = cost(best ^ (1L << set));
      if (cost < least && Long.bitCount(best ^ (1L << set)) <= cap) {
        best ^= 1L << set;
        least = cost;
        unchanged = 0;
      }
    }
    return best;
  }

  private long cost(long chosen) {
    long cost = 0;
    for (int element = 0; element < costs.length; element++) {
      cost += (holders[element] & chosen) == 0 ? 0 : costs[element];
    }
    return cost;
  }

  /** Moves one core of a gain into the bound, and returns whether there was one. */
  private boolean extractCore(int gain) {
    int[] core = new int[Long.bitCount(holders[gain])];
    int size = 0;
    long amount = -reduced[gain];
    for (long open = holders[gain]; open != 0; open &= ~holders[core[size++]]) {
      core[size] = lossInMostOf(open);
      if (core[size] < 0) {
        return false;
      }
      amount = Math.min(amount, reduced[core[size]]);
    }
    for (int i = 0; i < size; i++) {
      reduced[core[i]] -= amount;
    }
    reduced[gain] += amount;
    bound += amount;
    return true;
  }

  /** Returns the remaining loss that lies in most of some sets, or -1 if none lies in any. */
  private int lossInMostOf(long open) {
    int best = -1;
    int most = 0;
    for (int element = 0; element < reduced.length; element++) {
      int count = reduced[element] > 0 ? Long.bitCount(holders[element] & open) : 0;
      if (count > most) {
        best = element;
        most = count;
      }
    }
    return best;
  }

  /** Returns what choosing one set, or leaving it out, adds to the bound. */
  private long penalty(long set, boolean chosen) {
    long penalty = 0;
    for (int element = 0; element < reduced.length; element++) {
      if (chosen && (holders[element] & set) != 0) {
        penalty += Math.max(0, reduced[element]);
      } else if (!chosen && holders[element] == set) {
        penalty -= Math.min(0, reduced[element]);
      }
    }
    return penalty;
  }

  private static long word(BitSet sets) {
    return sets.isEmpty() ? 0 : sets.toLongArray()[0];
  }
}
