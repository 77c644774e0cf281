package org.boolfactor.formats.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.boolfactor.matrix.Matrix;

/** Carries out {@code --drop-columns}. */
final class DroppedColumns {
  private DroppedColumns() {}

  /** Returns the positions to drop. A name is a label if there is one, else a position from 1. */
  static BitSet among(List<String> labels, List<String> names, Source source) {
    BitSet dropped = new BitSet();
    for (String name : names) {
      if (labels.contains(name)) {
        for (int column = 0; column < labels.size(); column++) {
          dropped.set(column, dropped.get(column) || labels.get(column).equals(name));
        }
        continue;
      }
      double position = CellKind.isDigits(name) ? CellValues.parse(name) : 0;
      if (position < 1 || position > labels.size()) {
        throw source.error(
            "there is no column "
                + Source.quote(name)
                + ". Give --drop-columns labels, or positions from 1 to "
                + labels.size()
                + ".");
      }
      dropped.set((int) position - 1);
    }
    return dropped;
  }

  static Matrix removeFrom(Matrix matrix, Source source) {
    if (source.options.droppedColumns.isEmpty()) {
      return matrix;
    }
    List<String> labels = matrix.columnLabels();
    BitSet dropped = among(labels, source.options.droppedColumns, source);
    List<String> kept = new ArrayList<>();
    int[] moved = new int[labels.size()];
    for (int column = 0; column < moved.length; column++) {
      moved[column] = kept.size();
      if (!dropped.get(column)) {
        kept.add(labels.get(column));
      }
    }
    Cells cells = new Cells(source);
    for (int row = 0; row < matrix.rows(); row++) {
      for (int entry = matrix.firstEntry(row); entry < matrix.firstEntry(row + 1); entry++) {
        if (!dropped.get(matrix.entryColumn(entry))) {
          cells.mark(row, moved[matrix.entryColumn(entry)], matrix.entryValue(entry));
        }
      }
    }
    Matrix rest = cells.build(matrix.rows(), kept.size()).withColumnLabels(kept);
    return matrix.hasRowLabels() ? rest.withRowLabels(matrix.rowLabels()) : rest;
  }
}
