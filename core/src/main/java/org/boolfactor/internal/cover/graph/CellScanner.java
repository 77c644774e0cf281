package org.boolfactor.internal.cover.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.boolfactor.internal.cover.problem.CoverableCells;
import org.boolfactor.internal.cover.problem.Improver;
import org.boolfactor.internal.cover.problem.SortedSets;

/** Lists the cells in rectangles, and counts the work that takes. Not thread-safe. */
final class CellScanner {
  /** Scanning is fast: this many scanned cells count as one cell of an {@link Improver}'s work. */
  static final int SPEED = 6;

  private final CoverableCells cells;
  private final boolean[] wanted;
  private final int[] found;
  private long work;

  CellScanner(CoverableCells cells) {
    this.cells = cells;
    this.wanted = new boolean[cells.columns()];
    this.found = new int[cells.count()];
  }

  /** Returns the number of cells looked at so far. */
  long work() {
    return work;
  }

  /** Returns those of some cells that are compatible with a cell, itself included. */
  int[] neighbours(int cell, BitSet among) {
    return within(cells.rowsOf(cells.column(cell)), cells.columnsOf(cells.row(cell)), among);
  }

  /** Returns those of some cells that lie in the given rows and columns, row by row. */
  int[] within(int[] rows, int[] columns, BitSet among) {
    want(columns, true);
    int size = 0;
    for (int row : rows) {
      int first = cells.first(row);
      int[] own = cells.columnsOf(row);
      for (int i = 0; i < own.length; i++) {
        if (wanted[own[i]] && among.get(first + i)) {
          found[size++] = first + i;
        }
      }
      work += own.length;
    }
    want(columns, false);
    work += columns.length + size;
    return Arrays.copyOf(found, size);
  }

  /** Returns the rows that may be covered in all of one or more columns. */
  int[] commonRows(int[] columns) {
    return common(columns, cells::rowsOf);
  }

  /** Returns the columns that may be covered in all of one or more rows. */
  int[] commonColumns(int[] rows) {
    return common(rows, cells::columnsOf);
  }

  /** Returns the rows in which some cells lie. */
  int[] rowsOf(int[] group) {
    return lines(group, cells::row);
  }

  /** Returns the columns in which some cells lie. */
  int[] columnsOf(int[] group) {
    return lines(group, cells::column);
  }

  private int[] lines(int[] group, IntUnaryOperator lineOf) {
    BitSet lines = new BitSet();
    for (int cell : group) {
      lines.set(lineOf.applyAsInt(cell));
    }
    work += group.length + lines.size() / Long.SIZE;
    return lines.stream().toArray();
  }

  /**
   * Intersects the lines across. The caller knows that there is one, so it stops when just one is
   * left.
   */
  private int[] common(int[] lines, IntFunction<int[]> crossing) {
    int[] common = crossing.apply(lines[0]);
    for (int line : lines) {
      common = crossing.apply(line).length < common.length ? crossing.apply(line) : common;
    }
    for (int i = 0; i < lines.length && common.length > 1; i++) {
      work += 4L * common.length;
      common = SortedSets.intersection(common, crossing.apply(lines[i]));
    }
    return common;
  }

  private void want(int[] columns, boolean value) {
    for (int column : columns) {
      wanted[column] = value;
    }
  }
}
