package org.boolfactor.matrix;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Cells in the order they were given, sorted into {@link Entries} in linear time. */
final class EntryLog {
  private static final int MOST_ENTRIES = Integer.MAX_VALUE - 8;

  private int[] rows = new int[16];
  private int[] columns = new int[16];
  private double @Nullable [] values;
  private int size;

  void add(int row, int column, double value) {
    if (size == rows.length) {
      grow();
    }
    if (values == null && value != 1) {
      values = new double[rows.length];
      Arrays.fill(values, 0, size, 1);
    }
    if (values != null) {
      values[size] = value;
    }
    rows[size] = row;
    columns[size++] = column;
  }

  private void grow() {
    if (size == MOST_ENTRIES) {
      throw new IllegalArgumentException("A matrix holds at most " + size + " non-zero cells.");
    }
    int capacity = (int) Math.min(MOST_ENTRIES, size + size / 2L);
    rows = Arrays.copyOf(rows, capacity);
    columns = Arrays.copyOf(columns, capacity);
    if (values != null) {
      values = Arrays.copyOf(values, capacity);
    }
  }

  Entries sort(int height, int width) {
    if (isRowByRow(width)) {
      return new Entries(
          Entries.starts(rows, size, height),
          Arrays.copyOf(columns, size),
          values == null ? null : Arrays.copyOf(values, size));
    }
    return byColumn(height, width).transpose(height).withoutRepeats();
  }

  private boolean isRowByRow(int width) {
    long previous = -1;
    for (int i = 0; i < size; i++) {
      long cell = (long) rows[i] * width + Objects.checkIndex(columns[i], width);
      if (cell <= previous) {
        return false;
      }
      previous = cell;
    }
    return true;
  }

  private Entries byColumn(int height, int width) {
    int[] first = Entries.starts(columns, size, width);
    int[] next = first.clone();
    int[] sortedRows = new int[size];
    double[] sortedValues = values == null ? null : new double[size];
    for (int i = 0; i < size; i++) {
      int place = next[columns[i]]++;
      sortedRows[place] = Objects.checkIndex(rows[i], height);
      if (values != null && sortedValues != null) {
        sortedValues[place] = values[i];
      }
    }
    return new Entries(first, sortedRows, sortedValues);
  }
}
