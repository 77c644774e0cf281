package org.boolfactor.internal.cover;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.boolfactor.backend.Deadline;

/**
 * The ones that decide the size of a cover, once the others are known to come for free.
 *
 * <p>If cell b is compatible with every remaining neighbour of cell a, then b can join whichever
 * group a ends in, and is set aside. That takes in dominated rows and columns as well. A cell with
 * no neighbour left is a group by itself. Neither step changes the least number of groups, so the
 * reduction may stop at any point. These are the rules of Ene et al., "Fast exact and heuristic
 * methods for role minimization problems" (2008).
 */
final class Kernel {
  private final CoverableCells cells;
  private final BitSet remaining;
  private final BitSet alone = new BitSet();

  /** The cells set aside, in that order, and for each the cell whose group it joins. */
  private final int[] followers;

  private final int[] leaders;
  private int followerCount;

  private Kernel(CoverableCells cells) {
    this.cells = cells;
    this.remaining = cells.ones();
    this.followers = new int[cells.count()];
    this.leaders = new int[cells.count()];
  }

  /** Reduces until nothing changes, the deadline passes, or that many cells were looked at. */
  static Kernel reduced(CoverableCells cells, Deadline deadline, long work) {
    Kernel kernel = new Kernel(cells);
    kernel.reduce(deadline, work);
    return kernel;
  }

  private void reduce(Deadline deadline, long work) {
    CellScanner scanner = new CellScanner(cells);
    int before = Integer.MAX_VALUE;
    while (remaining.cardinality() < before && !deadline.hasPassed()) {
      before = remaining.cardinality();
      for (int cell : cells.mostConstrainedFirst(remaining)) {
        if (remaining.get(cell)) {
          if (scanner.work() > work || deadline.hasPassed()) {
            return;
          }
          lead(cell, scanner);
        }
      }
    }
  }

  private void lead(int leader, CellScanner scanner) {
    int[] neighbours = scanner.neighbours(leader, remaining);
    int[] rows = scanner.commonRows(scanner.columnsOf(neighbours));
    int[] columns = scanner.commonColumns(scanner.rowsOf(neighbours));
    int[] dominated = scanner.within(rows, columns, remaining);
    for (int cell : dominated) {
      if (cell != leader) {
        remaining.clear(cell);
        followers[followerCount] = cell;
        leaders[followerCount++] = leader;
      }
    }
    if (dominated.length == neighbours.length) {
      remaining.clear(leader);
      alone.set(leader);
    }
  }

  /** Returns the cells that are still to be grouped. */
  BitSet remaining() {
    return (BitSet) remaining.clone();
  }

  /** Returns how many groups a cover needs besides those of the remaining cells. */
  int forcedGroups() {
    return alone.cardinality();
  }

  /** Turns groups of the remaining cells into groups of all the ones. */
  List<int[]> complete(List<int[]> groups) {
    int[] groupOf = new int[cells.count()];
    Arrays.fill(groupOf, -1);
    int count = 0;
    for (int[] group : groups) {
      for (int cell : group) {
        groupOf[cell] = count;
      }
      count++;
    }
    for (int cell : alone.stream().toArray()) {
      groupOf[cell] = count++;
    }
    for (int i = followerCount - 1; i >= 0; i--) {
      groupOf[followers[i]] = groupOf[leaders[i]];
    }
    return List.of(SortedSets.byKey(groupOf, count));
  }
}
