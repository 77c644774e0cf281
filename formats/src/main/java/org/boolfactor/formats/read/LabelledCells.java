package org.boolfactor.formats.read;

import java.util.List;
import java.util.stream.LongStream;
import org.boolfactor.matrix.Matrix;
import java.util.PrimitiveIterator;
import java.util.stream.DoubleStream;

/** Cells named by labels, held until all labels, and so their order, are known. */
final class LabelledCells {
  final Labels rows = new Labels();
  final Labels columns = new Labels();

  private final LongStream.Builder places = LongStream.builder();
  private final DoubleStream.Builder values = DoubleStream.builder();
  private boolean valued;

  /** Adds a one. Either all cells have a value or none. */
  void add(int row, int column) {
    places.add((long) row << 32 | column);
  }

  void add(int row, int column, double value) {
    add(row, column);
    values.add(value);
    valued = true;
  }

  /** Returns the matrix of cells whose rows were numbered by {@link #rows}. */
  Matrix build(Source source, Cells cells) {
    int[] rowAt = rows.positions();
    int[] columnAt = columns.positions();
    List<String> rowLabels = rows.arranged(rowAt);
    List<String> columnLabels = columns.arranged(columnAt);
    Cells.Places pair =
        (row, column) ->
            "pair " + Source.quote(rowLabels.get(row)) + ", " + Source.quote(columnLabels.get(column));
    cells.explainWith(pair, "");
    long[] listed = places.build().toArray();
    double[] held = values.build().toArray();
    for (int i = 0; i < listed.length; i++) {
      int row = rowAt[(int) (listed[i] >> 32)];
      int column = columnAt[(int) listed[i]];
      if (valued) {
        held[i] = cells.set(row, column, held[i]);
      } else {
        cells.mark(row, column, 1);
      }
    }
    Matrix matrix = cells.build(rows.size(), columns.size());
    for (int i = 0; i < held.length; i++) {
      int row = rowAt[(int) (listed[i] >> 32)];
      int column = columnAt[(int) listed[i]];
      if (Double.compare(matrix.get(row, column), held[i] + 0.0) != 0) {
        throw source.errorAt(
            pair.of(row, column),
            "it is listed with different values. Keep one or, if this is a table of categories,"
                + " give --one-hot.");
      }
    }
    return matrix.withRowLabels(rowLabels).withColumnLabels(columnLabels);
  }

  /** Returns the matrix of ones whose rows were numbered by the caller. */
  Matrix build(Cells cells, int rowCount) {
    int[] columnAt = columns.positions();
    for (PrimitiveIterator.OfLong listed = places.build().iterator(); listed.hasNext(); ) {
      long place = listed.nextLong();
      cells.mark((int) (place >> 32), columnAt[(int) place], 1);
    }
    return cells.build(rowCount, columns.size()).withColumnLabels(columns.arranged(columnAt));
  }
}
