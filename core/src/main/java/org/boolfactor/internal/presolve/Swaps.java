package org.boolfactor.internal.presolve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Ranks the sets of a problem by what they would do for a choice. That costs a pass over them. */
final class Swaps {
  private static final int UNCOVERED = -1;
  private static final int SHARED = -2;

  private final long[] costs;
  private final int[][] members;

  Swaps(CoverageProblem problem) {
    costs = new long[problem.elements().size()];
    IntStream.Builder[] lists = new IntStream.Builder[problem.sets()];
    Arrays.setAll(lists, set -> IntStream.builder());
    int element = 0;
    for (Map.Entry<BitSet, Long> entry : problem.elements().entrySet()) {
      BitSet holders = entry.getKey();
      for (int set = holders.nextSetBit(0); set >= 0; set = holders.nextSetBit(set + 1)) {
        lists[set].add(element);
      }
      costs[element++] = entry.getValue();
    }
    members = Arrays.stream(lists).map(list -> list.build().toArray()).toArray(int[][]::new);
  }

  /** Returns the sets that would lower the cost if they were added, the best first. */
  List<Integer> additions(BitSet chosen) {
    int[] owners = owners(chosen.stream().toArray());
    long[] changes = new long[members.length];
    for (int set = 0; set < changes.length; set++) {
      for (int element : members[set]) {
        changes[set] += owners[element] == UNCOVERED ? costs[element] : 0;
      }
    }
    return ranked(IntStream.range(0, changes.length).filter(set -> changes[set] < 0), changes);
  }

  /** Returns the other sets, by the cost of the best way to swap or, given room, add each. */
  List<Integer> replacements(BitSet chosen, boolean room) {
    int[] sets = chosen.stream().toArray();
    int[] owners = owners(sets);
    long[] removals = new long[sets.length];
    for (int element = 0; element < costs.length; element++) {
      if (owners[element] >= 0) {
        removals[owners[element]] -= costs[element];
      }
    }
    long[] changes = new long[members.length];
    for (int set = 0; set < changes.length; set++) {
      // What each chosen set alone covers is lost with it, except where this set covers it too.
      long[] swaps = removals.clone();
      for (int element : members[set]) {
        if (owners[element] == UNCOVERED) {
          changes[set] += costs[element];
        } else if (owners[element] != SHARED) {
          swaps[owners[element]] += costs[element];
        }
      }
      long best = Arrays.stream(swaps).min().orElse(0);
      changes[set] += room ? Math.min(0, best) : best;
    }
    return ranked(IntStream.range(0, changes.length).filter(set -> !chosen.get(set)), changes);
  }

  /** Returns for each element the position of the only one of the sets that covers it. */
  private int[] owners(int[] sets) {
    int[] owners = new int[costs.length];
    Arrays.fill(owners, UNCOVERED);
    for (int position = 0; position < sets.length; position++) {
      for (int element : members[sets[position]]) {
        owners[element] = owners[element] == UNCOVERED ? position : SHARED;
      }
    }
    return owners;
  }

  private static List<Integer> ranked(IntStream sets, long[] changes) {
    return sets.boxed().sorted(Comparator.comparingLong(set -> changes[set])).toList();
  }
}
