package org.boolfactor.program;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * One coverage problem as a 0/1 linear program with the same optimum. The first variables stand for
 * the sets, and the rest for elements.
 */
public final class CoverageProgram {
  private final BinaryProgram.Builder builder = BinaryProgram.builder();
  private final BitSet start = new BitSet();
  private final BinaryProgram program;

  CoverageProgram(CoverageBatch batch, int problem, Formulation formulation) {
    int sets = batch.sets().rows();
    for (int set = 0; set < sets; set++) {
      start.set(builder.addVariable(0), batch.start().get(set, problem));
    }
    if (batch.isCapped()) {
      long[] ones = LongStream.generate(() -> 1).limit(sets).toArray();
      builder.atMost(IntStream.range(0, sets).toArray(), ones, batch.cap());
    }
    BitSet[] owners = batch.sets().rowsByColumn();
    long[] costs = batch.costs().expand(problem);
    switch (formulation) {
      case PAPER -> writePaper(owners, costs, Math.min(sets, batch.cap()));
      case MERGED -> writeMerged(owners, costs);
    }
    program = builder.build();
  }

  /** Returns the program. */
  public BinaryProgram program() {
    return program;
  }

  /** Returns the problem's start as a feasible value for every variable. */
  public BitSet start() {
    return (BitSet) start.clone();
  }

  private void writePaper(BitSet[] owners, long[] costs, int mostChosen) {
    for (int element = 0; element < owners.length; element++) {
      int covered = addElement(owners[element], costs[element]);
      link(covered, 1, owners[element], -1);
      link(covered, -mostChosen, owners[element], 1);
    }
  }

  private void writeMerged(BitSet[] owners, long[] costs) {
    Map<BitSet, Long> merged = new LinkedHashMap<>();
    for (int element = 0; element < owners.length; element++) {
      merged.merge(owners[element], costs[element], Long::sum);
    }
    merged.forEach(
        (sets, cost) -> {
          if (cost != 0 && !sets.isEmpty()) {
            int covered = addElement(sets, cost);
            if (cost < 0) {
              link(covered, 1, sets, -1);
            } else {
              sets.stream()
                  .forEach(set -> builder.atMost(new int[] {set, covered}, new long[] {1, -1}, 0));
            }
          }
        });
  }

  private int addElement(BitSet owners, long cost) {
    int covered = builder.addVariable(cost);
    start.set(covered, owners.intersects(start));
    return covered;
  }

  /** Requires {@code own * covered + each * (the number of chosen owners)} to be at most zero. */
  private void link(int covered, long own, BitSet owners, long each) {
    int[] variables = IntStream.concat(IntStream.of(covered), owners.stream()).toArray();
    long[] coefficients = new long[variables.length];
    Arrays.fill(coefficients, each);
    coefficients[0] = own;
    builder.atMost(variables, coefficients, 0);
  }
}
