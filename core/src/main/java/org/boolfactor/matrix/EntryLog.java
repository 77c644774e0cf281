package org.boolfactor.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Cells in the order they were given, sorted into {@link Entries} in linear time. They are kept in
 * blocks, so that growing copies nothing and needs no large stretch of free heap.
 */
final class EntryLog {
  private static final int MOST_ENTRIES = Integer.MAX_VALUE - 8;
  private static final int LARGEST_BLOCK = 1 << 15;

  private static final class Block {
    final int[] rows;
    final int[] columns;

    /** Absent while all values are one. */
    double @Nullable [] values;

    int size;

    Block(int capacity) {
      rows = new int[capacity];
      columns = new int[capacity];
    }
  }

  private Block last = new Block(16);
  private final List<Block> blocks = new ArrayList<>(List.of(last));
  private int size;
  private boolean allOnes = true;
  private boolean rowByRow = true;
  private long lastCell = -1;

  void add(int row, int column, double value) {
    if (size == MOST_ENTRIES) {
      throw new IllegalArgumentException("A matrix holds at most " + size + " non-zero cells.");
    }
    if (last.size == last.rows.length) {
      last = new Block(Math.min(size, LARGEST_BLOCK));
      blocks.add(last);
    }
    if (value != 1 && last.values == null) {
      last.values = new double[last.rows.length];
      Arrays.fill(last.values, 1);
      allOnes = false;
    }
    if (last.values != null) {
      last.values[last.size] = value;
    }
    last.rows[last.size] = row;
    last.columns[last.size++] = column;
    size++;
    long cell = ((long) row << 32) + column;
    rowByRow &= cell > lastCell;
    lastCell = cell;
  }

  Entries sort(int height, int width) {
    return rowByRow
        ? group(true, height, width)
        : group(false, width, height).transpose(height).withoutRepeats();
  }

  /** A stable counting sort by row or by column, which become the rows of the result. */
  private Entries group(boolean byRow, int groups, int members) {
    int[] first = new int[groups + 1];
    for (Block block : blocks) {
      int[] keys = byRow ? block.rows : block.columns;
      for (int i = 0; i < block.size; i++) {
        first[Objects.checkIndex(keys[i], groups) + 1]++;
      }
    }
    Entries.accumulate(first);
    int[] next = first.clone();
    int[] sorted = new int[size];
    double[] values = allOnes ? null : new double[size];
    for (Block block : blocks) {
      int[] keys = byRow ? block.rows : block.columns;
      int[] others = byRow ? block.columns : block.rows;
      for (int i = 0; i < block.size; i++) {
        int place = next[keys[i]]++;
        sorted[place] = Objects.checkIndex(others[i], members);
        if (values != null) {
          values[place] = block.values == null ? 1 : block.values[i];
        }
      }
    }
    return new Entries(first, sorted, values);
  }
}
