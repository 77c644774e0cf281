package org.boolfactor.formats.internal.read.matrix;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.boolfactor.formats.internal.read.fields.AttributeTexts;
import org.boolfactor.formats.internal.read.fields.DataRecords;
import org.boolfactor.formats.internal.read.fields.Layout;
import org.boolfactor.formats.internal.read.file.Misfit;
import org.boolfactor.formats.internal.read.file.Option;
import org.boolfactor.formats.internal.read.file.Quotes;
import org.boolfactor.formats.internal.read.file.Source;
import org.boolfactor.formats.internal.read.records.ByteTable;
import org.boolfactor.formats.internal.read.records.Records;
import org.boolfactor.matrix.Matrix;
import org.jspecify.annotations.Nullable;

/** Reads records of a row label, a column label and optionally a value. Unlisted cells are 0. */
final class PairReader {
  private final Source source;
  private final Layout layout;
  private final Cells cells;
  private final LabelledCells pairs;
  private final LabelFields rowLabel;
  private final LabelFields columnLabel;
  private final int firstRowField;
  private final int valueField;
  private final int leastSize;
  private final @Nullable String separator;
  private final ByteTable rowHeading = new ByteTable();

  /** Whether the user named the fields, so that a record without a column label is no damage. */
  private final boolean named;

  private boolean allOnes = true;
  private String firstBareRow = "";

  private PairReader(Source source, Layout layout, Cells cells) {
    this.source = source;
    this.layout = layout;
    this.cells = cells;
    Layout.Roles roles = layout.roles();
    pairs = new LabelledCells(source);
    rowLabel = new LabelFields(source, pairs.rows, roles.row());
    columnLabel = new LabelFields(source, pairs.columns, roles.column());
    firstRowField = roles.row().get(0);
    valueField = roles.value();
    separator = source.options().get(Option.SPLIT);
    named = source.options().has(Option.ROW_FIELDS, Option.COLUMN_FIELDS, Option.SPLIT);
    int lastLabel = Math.max(Collections.max(roles.row()), Collections.max(roles.column()));
    leastSize = separator != null ? 1 : Math.max(lastLabel, valueField) + 1;
    byte[] heading = layout.head().name(firstRowField).getBytes(StandardCharsets.UTF_8);
    rowHeading.put(heading, 0, heading.length, 0);
  }

  static Matrix read(Source source, Layout layout, Cells cells, AttributeTexts attributes)
      throws IOException {
    cells.expectSparse();
    PairReader reader = new PairReader(source, layout, cells);
    Matrix matrix = reader.read(attributes);
    if (!reader.allOnes) {
      reader.refuseContradictions(matrix);
    }
    return matrix;
  }

  private Matrix read(AttributeTexts attributes) throws IOException {
    boolean described = attributes.isWanted();
    try (DataRecords data = DataRecords.open(source, layout)) {
      Records record = data.record();
      cells.explainWith((row, column) -> place(record, row, column));
      while (nextPair(data)) {
        int row = rowLabel.number(record);
        if (described) {
          attributes.add(pairs.rows.get(row), record);
        }
        if (columnLabel.isEmpty(record)) {
          firstBareRow = firstBareRow.isEmpty() ? pairs.rows.get(row) : firstBareRow;
        } else if (separator == null) {
          add(record, row, columnLabel.number(record));
        } else {
          columnLabel.split(record, separator).forEach(item -> add(record, row, number(item)));
        }
      }
      data.checkDeclaredCount(0);
    }
    if (!firstBareRow.isEmpty()) {
      source.note(
          "A record with no column label, as for %s, gives a row but no one; --drop-rows removes it."
              .formatted(Quotes.of(firstBareRow)));
    }
    return pairs.build(cells);
  }

  private int number(String item) {
    return pairs.columns.number(item);
  }

  private void add(Records record, int row, int column) {
    double value = valueField < 0 ? 1 : value(record, row, column);
    allOnes &= value == 1;
    pairs.add(row, column, value);
  }

  private double value(Records record, int row, int column) {
    return record.isEmpty(valueField)
        ? Objects.requireNonNullElse(cells.meaning().blank(), Matrix.MISSING)
        : cells.valueOf(record, valueField, row, column);
  }

  /** Reads the file again to compare its values with the matrix, which spares holding its zeros. */
  private void refuseContradictions(Matrix matrix) throws IOException {
    try (DataRecords data = DataRecords.open(source, layout)) {
      Records record = data.record();
      while (nextPair(data)) {
        if (!columnLabel.isEmpty(record)) {
          int column = columnLabel.number(record);
          double value = value(record, 0, column);
          int row = value == 1 ? -1 : rowLabel.number(record);
          if (row >= 0 && !isSame(value, pairs.valueIn(matrix, row, column))) {
            throw new Misfit(
                place(record, row, column),
                "it is listed with different values.",
                "Keep one of them.");
          }
        }
      }
    }
  }

  private static boolean isSame(double a, double b) {
    return a == b || (Double.isNaN(a) && Double.isNaN(b));
  }

  private boolean nextPair(DataRecords data) throws IOException {
    Records record = data.record();
    while (data.next()) {
      if (record.size() < leastSize
          || record.filled() > layout.grid().end()
          || rowLabel.isEmpty(record)
          || (!named && columnLabel.isEmpty(record))) {
        throw misfit(data);
      }
      if (!repeatsHeader(record)) {
        return true;
      }
      source.note("Lines that repeat the header were skipped.");
    }
    return false;
  }

  private Misfit misfit(DataRecords data) {
    Records record = data.record();
    if (rowLabel.isEmpty(record)) {
      return data.misfit("the row label is empty.", "Fill it in, or remove the line.");
    }
    return named
        ? data.misfit(
            "this record has %d fields where others have %d."
                .formatted(record.size(), layout.grid().size()),
            "Correct it; a field that holds the delimiter needs quotes.")
        : data.misfit(
            "expected a row label, a column label"
                + (valueField < 0 ? " and no more." : " and a value."),
            "Correct the line or, if lines list items, give --format transactions.");
  }

  private boolean repeatsHeader(Records record) {
    if (!record.isWord(firstRowField) || record.find(firstRowField, rowHeading) < 0) {
      return false;
    }
    int columnField = layout.roles().column().get(0);
    return record.text(columnField).equals(layout.head().name(columnField));
  }

  private String place(Records record, int row, int column) {
    return "line %d, pair %s"
        .formatted(
            record.number(), Quotes.of(List.of(pairs.rows.get(row), pairs.columns.get(column))));
  }
}
