package org.boolfactor.explain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.boolfactor.explain.WrongCell.Kind;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.matrix.Factors;

/** The groups in which a row has peers: each factor's rows, and last the rows of no factor. */
final class Peers {
  /** Fewer peers than this say too little to be preferred to a larger group. */
  private static final int FEWEST_TELLING = 3;

  /** Rows that could have an exception, and how many of them have it. */
  record Count(int rows, int alike) {
    /** Laplace's rule of succession: "none of 200" is rarer than "none of 3". */
    double smoothedShare() {
      return (alike + 1.0) / (rows + 2.0);
    }

    boolean explainsBetterThan(Count other) {
      return Math.min(rows, other.rows) < FEWEST_TELLING
          ? rows > other.rows
          : smoothedShare() > other.smoothedShare();
    }
  }

  private final Factors factors;
  private final long[][] groups;
  private final int[] groupSizes;
  private final int[][] groupsOfRow;
  private final Count[] counts;
  private final int[] countedColumn;

  Peers(Factors factors) {
    this.factors = factors;
    int rank = factors.rank();
    int[] sizes = new int[factors.rows()];
    groups = new long[rank + 1][BitMatrix.wordsFor(factors.rows())];
    for (int k = 0; k < rank; k++) {
      groups[k] = factors.rowSets().words(k);
      for (int row : factors.rowsOf(k)) {
        sizes[row]++;
      }
    }
    groupsOfRow = new int[factors.rows()][];
    for (int row = 0; row < sizes.length; row++) {
      groupsOfRow[row] = sizes[row] == 0 ? new int[] {rank} : new int[sizes[row]];
      groups[rank][row >>> 6] |= sizes[row] == 0 ? 1L << row : 0;
    }
    for (int k = rank - 1; k >= 0; k--) {
      for (int row : factors.rowsOf(k)) {
        groupsOfRow[row][--sizes[row]] = k;
      }
    }
    groupSizes =
        Arrays.stream(groups).mapToInt(rows -> BitSet.valueOf(rows).cardinality()).toArray();
    counts = new Count[groups.length];
    countedColumn = new int[groups.length];
    Arrays.fill(countedColumn, -1);
  }

  int groups() {
    return groups.length;
  }

  /** Returns a row's groups, ascending, in an array that must not be changed. */
  int[] groupsOf(int row) {
    return groupsOfRow[row];
  }

  /** Returns the smallest of a row's groups: a factor that all rows have says little of any. */
  int closestGroupOf(int row) {
    int closest = groupsOfRow[row][0];
    for (int group : groupsOfRow[row]) {
      closest = groupSizes[group] < groupSizes[closest] ? group : closest;
    }
    return closest;
  }

  /** Counts the peers of an exception in the scan's column, in the group where it is least rare. */
  Count of(int row, Kind kind, ColumnScan scan) {
    Count best = new Count(0, 0);
    for (int group : groupsOfRow[row]) {
      if (isInvolved(group, scan.column(), kind)) {
        // In one column a group is involved in one kind only, so one count serves all its rows.
        if (countedColumn[group] != scan.column()) {
          countedColumn[group] = scan.column();
          Count withOwn = scan.count(groups[group], groupSizes[group], kind);
          counts[group] = new Count(withOwn.rows() - 1, withOwn.alike() - 1);
        }
        best = counts[group].explainsBetterThan(best) ? counts[group] : best;
      }
    }
    return best;
  }

  List<Integer> factorsInvolved(int row, int column, Kind kind) {
    return Arrays.stream(groupsOfRow[row])
        .filter(group -> group < factors.rank() && isInvolved(group, column, kind))
        .boxed()
        .toList();
  }

  private boolean isInvolved(int group, int column, Kind kind) {
    return kind == Kind.EXTRA || factors.columnSets().get(group, column);
  }
}
