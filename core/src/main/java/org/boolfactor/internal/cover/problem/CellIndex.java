package org.boolfactor.internal.cover.problem;

import java.util.Arrays;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.matrix.Matrix;

/**
 * Finds a matrix's entry by its row and column: in constant time from a bitmap with running counts,
 * or by binary search where the matrix is so sparse that a bitmap would dwarf it.
 */
final class CellIndex {
  private static final int MOST_WORDS_PER_CELL = 8;

  private final Matrix x;
  private final int[][] columnsByRow;
  private final int wordsPerRow;
  private final long[] words;
  private final int[] cellsBefore;

  CellIndex(Matrix x, int[][] columnsByRow) {
    this.x = x;
    this.columnsByRow = columnsByRow;
    this.wordsPerRow = BitMatrix.wordsFor(x.columns());
    long size = (long) wordsPerRow * x.rows();
    long most =
        Math.min(Integer.MAX_VALUE / 2, (long) MOST_WORDS_PER_CELL * x.firstEntry(x.rows()));
    this.words = new long[size <= most ? (int) size : 0];
    this.cellsBefore = new int[words.length];
    for (int row = 0; row < x.rows() && words.length > 0; row++) {
      for (int column : columnsByRow[row]) {
        words[row * wordsPerRow + (column >>> 6)] |= 1L << column;
      }
    }
    for (int word = 1; word < words.length; word++) {
      cellsBefore[word] = cellsBefore[word - 1] + Long.bitCount(words[word - 1]);
    }
  }

  /** Returns the number of the entry, or -1 for a zero. */
  int cell(int row, int column) {
    if (words.length == 0) {
      int at = Arrays.binarySearch(columnsByRow[row], column);
      return at < 0 ? -1 : x.firstEntry(row) + at;
    }
    int word = row * wordsPerRow + (column >>> 6);
    long upToColumn = words[word] << ~column;
    return upToColumn < 0 ? cellsBefore[word] + Long.bitCount(upToColumn) - 1 : -1;
  }
}
