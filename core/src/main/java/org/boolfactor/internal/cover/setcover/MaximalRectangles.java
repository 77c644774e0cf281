package org.boolfactor.internal.cover.setcover;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.boolfactor.backend.Deadline;
import org.boolfactor.internal.cover.problem.CoverableCells;
import org.boolfactor.internal.cover.problem.Rectangle;

/**
 * The maximal rectangles, each as the set of kernel cells in it. They are the maximal cliques of
 * compatible cells, listed by the Bron-Kerbosch method with a pivot. Kernel cells are numbered from
 * zero here.
 */
public final class MaximalRectangles {
  private static final int MOST_CELLS = 3000;
  private static final int MOST_RECTANGLES = 30_000;
  private static final int MOST_MEMBERS = 600_000;
  private static final int MOST_STEPS = 2_000_000;

  private final BitSet[] neighbours;
  private final Deadline deadline;
  private final List<BitSet> found = new ArrayList<>();
  private long members;
  private long steps;

  private MaximalRectangles(BitSet[] neighbours, Deadline deadline) {
    this.neighbours = neighbours;
    this.deadline = deadline;
  }

  /** Returns them all, or nothing if they are too many for a solver or for the time. */
  public static Optional<List<SetCover.Option>> of(
      CoverableCells cells, int[] kernel, Deadline deadline) {
    if (kernel.length > MOST_CELLS) {
      return Optional.empty();
    }
    BitSet[] neighbours = new BitSet[kernel.length];
    for (int a = 0; a < kernel.length; a++) {
      neighbours[a] = new BitSet(kernel.length);
      for (int b = 0; b < a; b++) {
        if (cells.areCompatible(kernel[a], kernel[b])) {
          neighbours[a].set(b);
          neighbours[b].set(a);
        }
      }
    }
    BitSet all = new BitSet();
    all.set(0, kernel.length);
    MaximalRectangles rectangles = new MaximalRectangles(neighbours, deadline);
    return rectangles.extend(new BitSet(), all, new BitSet())
        ? Optional.of(
            rectangles.found.stream().map(clique -> option(cells, kernel, clique)).toList())
        : Optional.empty();
  }

  private static SetCover.Option option(CoverableCells cells, int[] kernel, BitSet clique) {
    return new SetCover.Option(
        0, Rectangle.spanning(cells, clique.stream().map(i -> kernel[i]).toArray()));
  }

  /** Lists those that add candidates to a clique and have no room for an excluded cell. */
  private boolean extend(BitSet clique, BitSet candidates, BitSet excluded) {
    if (candidates.isEmpty()) {
      if (excluded.isEmpty()) {
        found.add((BitSet) clique.clone());
        members += clique.cardinality();
      }
      return found.size() <= MOST_RECTANGLES && members <= MOST_MEMBERS;
    }
    if (++steps > MOST_STEPS || deadline.hasPassed()) {
      return false;
    }
    BitSet branches = (BitSet) candidates.clone();
    branches.andNot(neighbours[pivot(candidates, excluded)]);
    for (int cell : branches.stream().toArray()) {
      clique.set(cell);
      if (!extend(clique, neighboursIn(candidates, cell), neighboursIn(excluded, cell))) {
        return false;
      }
      clique.clear(cell);
      candidates.clear(cell);
      excluded.set(cell);
    }
    return true;
  }

  private int pivot(BitSet candidates, BitSet excluded) {
    int pivot = 0;
    int most = -1;
    for (BitSet cells : List.of(excluded, candidates)) {
      for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1)) {
        int count = neighboursIn(candidates, cell).cardinality();
        if (count > most) {
          pivot = cell;
          most = count;
        }
      }
    }
    return pivot;
  }

  private BitSet neighboursIn(BitSet cells, int cell) {
    BitSet both = (BitSet) neighbours[cell].clone();
    both.and(cells);
    return both;
  }
}
