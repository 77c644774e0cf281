package org.boolfactor.internal.cover;

import java.util.BitSet;
import java.util.SplittableRandom;
import org.boolfactor.backend.Deadline;

/**
 * Ones of which no two are compatible. Each needs a factor of its own, so their number is a lower
 * bound. The set is filled greedily, and then swaps one member for another to make room for more.
 */
final class FoolingSet {
  private static final int DRAWS_PER_SWAP = 256;

  private final BitSet among;
  private final SplittableRandom random;
  private final CellScanner scanner;
  private final int[] candidates;
  private final BitSet members = new BitSet();

  /** For each cell, how many members it is compatible with, and the exclusive or of those. */
  private final int[] conflicts;

  private final int[] rivals;

  FoolingSet(CoverableCells cells, BitSet among, SplittableRandom random) {
    this.among = among;
    this.random = random;
    this.scanner = new CellScanner(cells);
    this.candidates = cells.loneliestFirst(among);
    this.conflicts = new int[cells.count()];
    this.rivals = new int[cells.count()];
  }

  int size() {
    return members.cardinality();
  }

  /** Fills the set, and tries a number of swaps. It never shrinks. */
  void grow(int swaps, Deadline deadline) {
    fill(candidates, deadline);
    for (int draw = 0, made = 0; made < swaps && draw < swaps * DRAWS_PER_SWAP; draw++) {
      int cell = candidates[random.nextInt(candidates.length)];
      if (conflicts[cell] == 1 && !members.get(cell)) {
        if (deadline.hasPassed()) {
          return;
        }
        int[] freed = flip(rivals[cell]);
        flip(cell);
        fill(freed, deadline);
        made++;
      }
    }
  }

  private void fill(int[] cells, Deadline deadline) {
    for (int cell : cells) {
      if (conflicts[cell] == 0) {
        flip(cell);
        if (deadline.hasPassed()) {
          return;
        }
      }
    }
  }

  /** Adds or removes a member, and returns its neighbours. */
  private int[] flip(int cell) {
    members.flip(cell);
    int change = members.get(cell) ? 1 : -1;
    int[] neighbours = scanner.neighbours(cell, among);
    for (int neighbour : neighbours) {
      conflicts[neighbour] += change;
      rivals[neighbour] ^= cell;
    }
    return neighbours;
  }
}
