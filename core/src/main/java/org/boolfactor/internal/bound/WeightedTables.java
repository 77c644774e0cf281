package org.boolfactor.internal.bound;

import java.util.Arrays;

/** Tables for any costs. Every inner loop runs across the rows, to suit vector instructions. */
final class WeightedTables implements RowTables {
  private static final int NEVER = 1 << 30;

  private final int subsets;
  private final int rows;

  /** By column and row: what the cell costs if it is covered, and if it is not. */
  private final int[][] covered;

  private final int[][] uncovered;

  /** By level, subset and row. */
  private final int[][][] tables;

  /** By set of factors and row: the least cost of a subset within it, or meeting it. */
  private final int[][] within;

  private final int[][] meeting;

  WeightedTables(Submatrix submatrix, int rank) {
    subsets = 1 << rank;
    rows = submatrix.rows();
    covered = new int[submatrix.columns()][rows];
    uncovered = new int[submatrix.columns()][rows];
    for (int column = 0; column < submatrix.columns(); column++) {
      for (int row = 0; row < rows; row++) {
        covered[column][row] = Math.max(0, submatrix.cost(row, column));
        uncovered[column][row] = Math.max(0, -submatrix.cost(row, column));
      }
    }
    tables = new int[submatrix.columns()][subsets][rows];
    within = new int[subsets][rows];
    meeting = new int[subsets][rows];
    Arrays.fill(meeting[0], NEVER);
  }

  @Override
  public void price(int level, int column, long[] costs) {
    gather(tables[level]);
    int[] ifCovered = covered[column];
    int[] ifNot = uncovered[column];
    for (int pattern = 0; pattern < subsets; pattern++) {
      int[] covering = meeting[pattern];
      int[] avoiding = within[subsets - 1 - pattern];
      long total = 0;
      for (int row = 0; row < rows; row++) {
        total += Math.min(covering[row] + ifCovered[row], avoiding[row] + ifNot[row]);
      }
      costs[pattern] = total;
    }
  }

  private void gather(int[][] table) {
    for (int set = 0; set < subsets; set++) {
      System.arraycopy(table[set], 0, within[set], 0, rows);
    }
    for (int factor = 1; factor < subsets; factor <<= 1) {
      int[] holding = meeting[factor];
      Arrays.fill(holding, NEVER);
      for (int set = factor; set < subsets; set = (set + 1) | factor) {
        least(holding, table[set], holding);
        least(within[set], within[set ^ factor], within[set]);
      }
      for (int lower = 1; lower < factor; lower++) {
        least(meeting[lower], holding, meeting[factor + lower]);
      }
    }
  }

  /** Uses a mask, since Java 17 does not turn {@code Math.min} of ints into vector code. */
  private static void least(int[] a, int[] b, int[] least) {
    for (int row = 0; row < least.length; row++) {
      int difference = a[row] - b[row];
      least[row] = b[row] + (difference & (difference >> 31));
    }
  }

  @Override
  public void fix(int level, int column, int pattern) {
    for (int subset = 0; subset < subsets; subset++) {
      int[] from = tables[level][subset];
      int[] to = tables[level + 1][subset];
      int[] added = (subset & pattern) == 0 ? uncovered[column] : covered[column];
      for (int row = 0; row < to.length; row++) {
        to[row] = from[row] + added[row];
      }
    }
  }

  @Override
  public long work() {
    return (2L * rows + 60) * subsets;
  }
}
