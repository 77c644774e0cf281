package org.boolfactor.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.boolfactor.backend.Deadline;
import org.boolfactor.internal.blocks.Blocks;
import org.boolfactor.internal.problem.Axis;
import org.boolfactor.internal.problem.Instance;
import org.boolfactor.internal.run.Run;
import org.boolfactor.matrix.Factors;

/** A quick way from factors of one rank to good factors of another. */
public final class Resizing {
  private static final long SCOUTING_STEPS_PER_ENTRY = 40;

  private Resizing() {}

  /**
   * Drops the least useful factors or adds greedy ones, and then flips bits while that gains. With
   * no memory for that, it drops the last factors or adds empty ones.
   */
  public static Factors to(int rank, Factors factors, Instance instance, Run run) {
    int slots = Math.max(rank, factors.rank());
    Deadline deadline = run.deadline();
    boolean sliced = Blocks.canSlice(instance);
    long bytes =
        sliced ? Blocks.slicedBytes(instance, slots + 1) : Blocks.bytes(instance, slots + 1);
    if (bytes > Runtime.getRuntime().maxMemory() / 4) {
      return factors
          .append(Factors.empty(factors.rows(), factors.columns(), slots - factors.rank()))
          .select(IntStream.range(0, rank).toArray());
    }
    Blocks<?> blocks = sliced ? Blocks.sliced(instance, slots + 1) : Blocks.of(instance, slots + 1);
    blocks.reset();
    for (int factor = 0; factor < factors.rank() && !deadline.hasPassed(); factor++) {
      blocks.assign(Axis.ROWS, factor, factors.rowSets().words(factor));
      blocks.assign(Axis.COLUMNS, factor, factors.columnSets().words(factor));
    }
    List<Integer> kept = new ArrayList<>(IntStream.range(0, slots).boxed().toList());
    while (kept.size() > rank) {
      Integer least =
          deadline.hasPassed()
              ? kept.get(kept.size() - 1)
              : Collections.min(kept, Comparator.comparingLong(blocks::worth));
      kept.remove(least);
      blocks.clear(least);
    }
    Seeding seeding = new Seeding(instance, blocks, List.of(), run.random(rank), deadline);
    for (int factor : kept) {
      if (!deadline.hasPassed() && blocks.worth(factor) <= 0) {
        blocks.clear(factor);
        seeding.scout(factor, SCOUTING_STEPS_PER_ENTRY * instance.entries());
      }
    }
    new Descent(blocks, 1, run.random(rank), deadline).settle();
    blocks.prune();
    return blocks
        .without(slots)
        .factors()
        .select(kept.stream().mapToInt(Integer::intValue).toArray());
  }
}
