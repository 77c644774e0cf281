package org.boolfactor.formats.read;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import org.boolfactor.matrix.Matrix;

/** Cells named by labels, held until all labels, and so their order, are known. */
final class LabelledCells {
  private static final int BLOCK = 1 << 15;

  final Labels rows = new Labels();
  final Labels columns = new Labels();

  /** Each cell's row and column in one number, in blocks that are freed as they are used. */
  private final Deque<long[]> blocks = new ArrayDeque<>();

  private long[] block = new long[0];
  private int used;
  private final DoubleStream.Builder values = DoubleStream.builder();

  /** Adds a one. Either all cells have a value or none. */
  void add(int row, int column) {
    if (used == block.length) {
      block = new long[BLOCK];
      blocks.add(block);
      used = 0;
    }
    block[used++] = (long) row << 32 | column;
  }

  void add(int row, int column, double value) {
    add(row, column);
    values.add(value);
  }

  /** Returns the matrix of cells whose rows were numbered by {@link #rows}. */
  Matrix build(Source source, Cells cells) {
    int[] rowAt = rows.positions();
    int[] columnAt = columns.positions();
    List<String> rowLabels = rows.arranged(rowAt);
    List<String> columnLabels = columns.arranged(columnAt);
    Cells.Places pair =
        (row, column) ->
            "pair "
                + Source.quote(rowLabels.get(row))
                + ", "
                + Source.quote(columnLabels.get(column));
    cells.explainWith(pair, "");
    double[] held = values.build().toArray();
    if (held.length == 0) {
      markAll(cells, row -> rowAt[row], columnAt);
    }
    forEach((i, row, column) -> held[i] = cells.set(rowAt[row], columnAt[column], held[i]));
    Matrix matrix = cells.build(rows.size(), columns.size());
    forEach(
        (i, row, column) -> {
          double kept = matrix.get(rowAt[row], columnAt[column]);
          if (kept != held[i] && !(Double.isNaN(kept) && Double.isNaN(held[i]))) {
            throw source.errorAt(
                pair.of(rowAt[row], columnAt[column]),
                "it is listed with different values. Keep one or, if this is a table of"
                    + " categories, give --one-hot.");
          }
        });
    return matrix.withRowLabels(rowLabels).withColumnLabels(columnLabels);
  }

  /** Returns the matrix of ones whose rows were numbered by the caller. */
  Matrix build(Cells cells, int rowCount) {
    int[] columnAt = columns.positions();
    markAll(cells, row -> row, columnAt);
    return cells.build(rowCount, columns.size()).withColumnLabels(columns.arranged(columnAt));
  }

  /** Moves all cells out as ones. */
  private void markAll(Cells cells, IntUnaryOperator rowAt, int[] columnAt) {
    for (long[] next; (next = blocks.poll()) != null; ) {
      for (int i = 0; i < (blocks.isEmpty() ? used : BLOCK); i++) {
        cells.mark(rowAt.applyAsInt((int) (next[i] >> 32)), columnAt[(int) next[i]], 1);
      }
    }
  }

  private interface Visitor {
    void visit(int index, int row, int column);
  }

  private void forEach(Visitor visitor) {
    int index = 0;
    for (long[] next : blocks) {
      for (int i = 0; i < (next == block ? used : BLOCK); i++) {
        visitor.visit(index++, (int) (next[i] >> 32), (int) next[i]);
      }
    }
  }
}
