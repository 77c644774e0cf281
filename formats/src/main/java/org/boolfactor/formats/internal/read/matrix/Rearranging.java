package org.boolfactor.formats.internal.read.matrix;

import java.util.ArrayList;
import java.util.List;
import org.boolfactor.matrix.Matrix;

/** Moves, merges and removes the rows of a matrix that has been read. */
final class Rearranging {
  private Rearranging() {}

  /**
   * Returns the matrix with each row at its new place; -1 removes it. Where rows meet, the larger
   * value counts, and a missing one before a zero.
   */
  static Matrix rows(Matrix matrix, int[] places) {
    List<String> labels = new ArrayList<>();
    List<List<Integer>> merged = new ArrayList<>();
    for (int row = 0; row < places.length; row++) {
      if (places[row] == labels.size()) {
        labels.add(matrix.rowLabels().get(row));
        merged.add(new ArrayList<>());
      }
      if (places[row] >= 0) {
        merged.get(places[row]).add(row);
      }
    }
    Matrix.Builder cells = Matrix.builder();
    for (int place = 0; place < merged.size(); place++) {
      List<Integer> rows = merged.get(place);
      for (int row : rows) {
        for (int entry = matrix.firstEntry(row); entry < matrix.firstEntry(row + 1); entry++) {
          int column = matrix.entryColumn(entry);
          double value = matrix.entryValue(entry);
          cells.set(place, column, rows.size() == 1 ? value : strongest(matrix, rows, column));
        }
      }
    }
    Matrix moved = cells.build(labels.size(), matrix.columns()).withRowLabels(labels);
    return matrix.hasColumnLabels() ? moved.withColumnLabels(matrix.columnLabels()) : moved;
  }

  private static double strongest(Matrix matrix, List<Integer> rows, int column) {
    return rows.stream()
        .mapToDouble(row -> matrix.get(row, column))
        .filter(value -> value > 0)
        .max()
        .orElse(Matrix.MISSING);
  }
}
