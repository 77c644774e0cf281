package org.boolfactor.formats.internal.report.picture;

import java.util.Arrays;
import java.util.List;
import org.boolfactor.explain.WrongCell;

/**
 * The cells that the script cannot tell from the factors: the exceptions and the missing ones. Each
 * is one number, of its column and its kind.
 */
public final class Marks {
  /** More would take too long to write and to load, even where they compress well. */
  private static final int MOST_MARKS = 3_000_000;

  private static final int[] NONE = {};

  private final int[][] ofRow;
  private final int[] sizes;
  private long count;

  Marks(int rows) {
    ofRow = new int[rows][];
    Arrays.fill(ofRow, NONE);
    sizes = new int[rows];
  }

  public static Marks of(List<WrongCell> exceptions, int rows) {
    Marks marks = new Marks(rows);
    exceptions.forEach(cell -> marks.add(cell.row(), cell.column(), CellKind.of(cell)));
    return marks;
  }

  void add(int row, int column, CellKind kind) {
    if (kind.index() < CellKind.MARKED && ++count <= MOST_MARKS) {
      if (sizes[row] == ofRow[row].length) {
        ofRow[row] = Arrays.copyOf(ofRow[row], 2 * sizes[row] + 2);
      }
      ofRow[row][sizes[row]++] = CellKind.MARKED * column + kind.index();
    }
  }

  /** Returns whether all that were added are kept. */
  public boolean isComplete() {
    return count <= MOST_MARKS;
  }

  /** Returns a row's marks in ascending order, each as its distance from the one before. */
  public int[] gaps(int row) {
    int[] gaps = Arrays.copyOf(ofRow[row], sizes[row]);
    Arrays.sort(gaps);
    for (int i = gaps.length - 1; i > 0; i--) {
      gaps[i] -= gaps[i - 1];
    }
    return gaps;
  }
}
