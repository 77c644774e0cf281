package org.boolfactor.internal.presolve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.program.CostMatrix;
import org.boolfactor.program.CoverageBatch;

/**
 * One coverage problem, with the elements that lie in the same sets merged. Nobody changes its map
 * or the keys in it, so equal problems can be found by hashing.
 *
 * @param sets the number of sets
 * @param cap the most sets that may be chosen, at most all
 * @param elements the cost of each element, never zero, under the sets that hold it, never none
 */
public record CoverageProblem(int sets, int cap, Map<BitSet, Long> elements) {
  /** Returns the problems of a batch by index. Elements are merged once for them all. */
  public static IntFunction<CoverageProblem> of(CoverageBatch batch) {
    BitSet[] owners = batch.sets().rowsByColumn();
    Map<BitSet, Integer> classes = new LinkedHashMap<>();
    int[] classOf = new int[owners.length];
    Arrays.setAll(classOf, e -> classes.computeIfAbsent(owners[e], unused -> classes.size()));
    CostMatrix costs = batch.costs();
    long[] background = new long[classes.size()];
    for (int element = 0; element < classOf.length; element++) {
      background[classOf[element]] += costs.background() * costs.weight(element);
    }
    int sets = batch.sets().rows();
    return problem -> {
      long[] sums = background.clone();
      for (int entry = costs.firstEntry(problem); entry < costs.firstEntry(problem + 1); entry++) {
        int element = costs.entryElement(entry);
        sums[classOf[element]] +=
            (costs.entryCost(entry) - costs.background()) * costs.weight(element);
      }
      Map<BitSet, Long> elements = new LinkedHashMap<>();
      classes.forEach(
          (holders, index) -> {
            if (sums[index] != 0 && !holders.isEmpty()) {
              elements.put(holders, sums[index]);
            }
          });
      return new CoverageProblem(sets, Math.min(sets, batch.cap()), elements);
    };
  }

  /** Returns it as a batch of one problem. */
  public CoverageBatch toBatch(BitSet start) {
    BitMatrix.Builder members = BitMatrix.builder(sets, elements.size());
    int element = 0;
    for (BitSet holders : elements.keySet()) {
      for (int set = holders.nextSetBit(0); set >= 0; set = holders.nextSetBit(set + 1)) {
        members.set(set, element);
      }
      element++;
    }
    BitMatrix.Builder chosen = BitMatrix.builder(sets, 1);
    start.stream().forEach(set -> chosen.set(set, 0));
    long[] costs = elements.values().stream().mapToLong(Long::longValue).toArray();
    return new CoverageBatch(
        members.build(), CostMatrix.of(costs.length, costs), cap, chosen.build());
  }

  boolean isCapped() {
    return cap < sets;
  }

  /** Returns whether one choice costs less than another. */
  public boolean prefers(BitSet one, BitSet other) {
    return cost(one) < cost(other);
  }

  private long cost(BitSet chosen) {
    long cost = 0;
    for (Map.Entry<BitSet, Long> element : elements.entrySet()) {
      cost += element.getKey().intersects(chosen) ? element.getValue() : 0;
    }
    return cost;
  }

  /** Returns what is left once some sets are taken and only the free ones, renumbered, remain. */
  CoverageProblem restrict(BitSet free, BitSet taken) {
    int[] position = new int[sets];
    int count = 0;
    for (int set = free.nextSetBit(0); set >= 0; set = free.nextSetBit(set + 1)) {
      position[set] = count++;
    }
    BitSet both = new BitSet();
    Map<BitSet, Long> merged = new LinkedHashMap<>();
    elements.forEach(
        (holders, cost) -> {
          if (holders.intersects(free) && !holders.intersects(taken)) {
            both.clear();
            both.or(holders);
            both.and(free);
            BitSet left = new BitSet();
            for (int set = both.nextSetBit(0); set >= 0; set = both.nextSetBit(set + 1)) {
              left.set(position[set]);
            }
            merged.merge(left, cost, Long::sum);
          }
        });
    merged.values().removeIf(cost -> cost == 0);
    return new CoverageProblem(count, Math.min(count, cap - taken.cardinality()), merged);
  }
}
