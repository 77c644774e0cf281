package org.boolfactor.formats.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.boolfactor.formats.internal.SpreadsheetText;
import org.boolfactor.matrix.Matrix;

/** Streams the cells of a table, whose layout is known, into a matrix. */
final class TableReader implements Cells.Places {
  private final Source source;
  private final Cells cells;
  private final TableLayout layout;

  /** The cells of a line that become columns. */
  private final int[] kept;

  private final List<Map<String, Integer>> categories;
  private final List<String> columnLabels = new ArrayList<>();
  private final List<String> rowLabels = new ArrayList<>();
  private final BitSet described;
  private final List<String> attributeNames;
  private final Map<String, List<String>> attributes = new java.util.HashMap<>();
  private long lineNumber;
  private int currentCell;
  private boolean sawZero;
  private boolean sawEmpty;

  private TableReader(Source source, Cells cells) throws IOException {
    this.source = source;
    this.cells = cells;
    layout = new TableLayout(source);
    List<String> names = new ArrayList<>();
    for (int cell = 0; cell < layout.end; cell++) {
      names.add(layout.header.isEmpty() ? "" : SpreadsheetText.restore(layout.header.get(cell)));
    }
    BitSet columns = DroppedColumns.among(names, source.options.droppedColumns, source);
    described = DroppedColumns.among(names, source.options.attributeFields, source);
    columns.or(described);
    attributeNames = described.stream().mapToObj(names::get).toList();
    source.corner = layout.rowLabels && !source.options.transpose ? names.get(layout.start) : "";
    layout.rowLabels &= !columns.get(layout.start);
    columns.flip(0, layout.end);
    columns.clear(0, layout.firstData());
    kept = columns.stream().toArray();
    if (columns.get(layout.start) && layout.mayHoldIds()) {
      source.note("The first column was read as data; if it holds ids, give --row-labels.");
    }
    categories = source.options.oneHot ? Categories.of(source, layout, kept) : List.of();
    for (int cell : kept) {
      String name =
          layout.header.isEmpty()
              ? Integer.toString(cell - layout.firstData() + 1)
              : names.get(cell);
      if (!isCategorical(cell)) {
        columnLabels.add(name);
        continue;
      }
      for (String category : categories.get(cell).keySet()) {
        columnLabels.add(name + "=" + category);
      }
    }
  }

  static Matrix read(Source source, Cells cells) throws IOException {
    return new TableReader(source, cells).read();
  }

  private Matrix read() throws IOException {
    cells.explainWith(this, advice());
    ReadOptions.Empty given = source.options.empty;
    boolean missing = given == null ? layout.writesZeros : given == ReadOptions.Empty.MISSING;
    int rows = readRows(missing);
    if (given == null && sawEmpty) {
      if (missing != sawZero) {
        missing = sawZero;
        rows = readRows(missing);
      }
      source.note(
          missing
              ? "Empty cells were read as missing, since zeros are written; --empty zero makes them 0."
              : "Empty cells were read as 0, since no zero is written; --empty missing makes them missing.");
    }
    source.attributes = new RowAttributes(attributeNames, attributes);
    Matrix matrix = cells.build(rows, columnLabels.size());
    boolean renumbered = source.options.oneHot || !source.options.droppedColumns.isEmpty();
    if (!layout.header.isEmpty() || renumbered) {
      matrix = matrix.withColumnLabels(columnLabels);
    }
    return layout.rowLabels ? matrix.withRowLabels(rowLabels) : matrix;
  }

  private int readRows(boolean emptyIsMissing) throws IOException {
    cells.clear();
    rowLabels.clear();
    boolean emptyRowsCount = !layout.rowLabels && !emptyIsMissing && !source.options.oneHot;
    try (TableRows rows = new TableRows(source, layout, emptyRowsCount)) {
      while (rows.next()) {
        lineNumber = rows.line.number();
        if (layout.rowLabels) {
          rowLabels.add(SpreadsheetText.restore(rows.line.text(layout.start)));
        }
        if (!described.isEmpty()) {
          attributes.put(
              layout.rowLabels ? rowLabels.get(rows.count() - 1) : Integer.toString(rows.count()),
              described.stream().mapToObj(rows.line::text).toList());
        }
        readRow(rows.line, rows.count() - 1, emptyIsMissing ? Matrix.MISSING : 0);
      }
      return rows.count();
    }
  }

  private void readRow(Lines line, int row, double empty) {
    int column = 0;
    for (int cell : kept) {
      if (isCategorical(cell)) {
        column += readCategory(line, cell, row, column);
        continue;
      }
      currentCell = cell;
      double value = layout.grouping.valueOf(line, cell);
      sawZero |= value == 0;
      if (value == CellValues.TEXT) {
        if (!line.isEmpty(cell) && !line.text(cell).replace('\u00a0', ' ').isBlank()) {
          throw source.errorAt(
              of(row, column),
              Source.quote(line.text(cell))
                  + " is not a value such as 0, 1, yes, no or ?. Correct it."
                  + advice());
        }
        sawEmpty = true;
        value = empty;
      }
      if (source.options.convertsNumbers() && line.isFlag(cell)) {
        cells.mark(row, column++, value);
      } else {
        cells.set(row, column++, value);
      }
    }
  }

  private boolean isCategorical(int cell) {
    return !categories.isEmpty() && !categories.get(cell).isEmpty();
  }

  /** Sets the columns of one cell's categories, and returns their number. */
  private int readCategory(Lines line, int cell, int row, int firstColumn) {
    Map<String, Integer> numbers = categories.get(cell);
    Integer number = numbers.get(line.text(cell));
    if (number != null) {
      cells.mark(row, firstColumn + number, 1);
    } else {
      for (int i = 0; i < numbers.size(); i++) {
        cells.mark(row, firstColumn + i, Matrix.MISSING);
      }
    }
    return numbers.size();
  }

  @Override
  public String of(int row, int column) {
    String name =
        layout.header.isEmpty() ? "" : " (" + Source.quote(layout.header.get(currentCell)) + ")";
    return "line " + lineNumber + ", column " + (currentCell + 1) + name;
  }

  private String advice() {
    return " For categories give --one-hot, or leave the column out with --drop-columns."
        + (layout.header.isEmpty() ? " If the first line holds labels, give --header." : "")
        + (layout.rowLabels ? "" : " If the first column holds labels, give --row-labels.")
        + " If this is no table, give --format pairs or --format transactions.";
  }
}
