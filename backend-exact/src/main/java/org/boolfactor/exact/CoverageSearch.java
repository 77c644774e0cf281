package org.boolfactor.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.boolfactor.backend.SolveOptions;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.program.CoverageBatch;
import org.boolfactor.program.CoverageSolution;
import org.boolfactor.program.Termination;
/** Depth-first search on each problem, bounded by the best gains that the remaining sets offer. */
final class CoverageSearch {
  private final CoverageBatch batch;
  private final SolveOptions options;
  private final int[][] members;
  private final int[] covers;
  private final BitSet chosen = new BitSet();
  private long[] costs = {};
  private BitSet best = new BitSet();
  private long bestCost;
  private double steps;
  private boolean stopped;

  CoverageSearch(CoverageBatch batch, SolveOptions options) {
    this.batch = batch;
    this.options = options;
    members = new int[batch.sets().rows()][];
    Arrays.setAll(members, batch.sets()::indices);
    covers = new int[batch.sets().columns()];
  }

  CoverageSolution solve() {
    BitMatrix.Builder choices = BitMatrix.builder(members.length, batch.problems());
    BitSet[] starts = batch.start().rowsByColumn();
    long[] objectives = batch.objectives(batch.start());
    int proven = 0;
    for (int problem = 0; problem < starts.length; problem++) {
      costs = batch.costs().expand(problem);
      best = starts[problem];
      bestCost = objectives[problem];
      steps = 0;
      stopped = false;
      branch(IntStream.range(0, members.length).toArray(), batch.cap(), 0);
      proven += stopped ? 0 : 1;
      for (int set = best.nextSetBit(0); set >= 0; set = best.nextSetBit(set + 1)) {
        choices.set(set, problem);
      }
    }
    return new CoverageSolution(
        proven == starts.length ? Termination.OPTIMAL : options.deadline().termination(),
        choices.build(),
        proven);
  }

  private void branch(int[] open, int room, long cost) {
    if (cost < bestCost) {
      bestCost = cost;
      best = (BitSet) chosen.clone();
    }
    stopped |= steps > 5e8 * options.effort() || options.deadline().hasPassed();
    if (room == 0 || stopped) {
      return;
    }
    List<long[]> gains = new ArrayList<>();
    for (int set : open) {
      long gain = 0;
      long net = 0;
      steps += members[set].length;
      for (int element : members[set]) {
        long fresh = covers[element] == 0 ? costs[element] : 0;
        gain += Math.min(0, fresh);
        net += fresh;
      }
      if (gain < 0) {
        gains.add(new long[] {gain, net, set});
      }
    }
    gains.sort(Comparator.comparingLong(gain -> gain[0]));
    int[] order = gains.stream().mapToInt(gain -> (int) gain[2]).toArray();
    for (int i = 0; i < order.length && !stopped; i++) {
      long bound = cost + gains.get(i)[1];
      for (int j = i + 1; j < Math.min(order.length, i + room); j++) {
        bound += gains.get(j)[0];
      }
      if (bound < bestCost) {
        flip(order[i], 1);
        branch(Arrays.copyOfRange(order, i + 1, order.length), room - 1, cost + gains.get(i)[1]);
        flip(order[i], -1);
      }
    }
  }

  private void flip(int set, int change) {
    chosen.flip(set);
    for (int element : members[set]) {
      covers[element] += change;
    }
  }
}
