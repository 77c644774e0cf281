package org.boolfactor.formats.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Where a table's parts are: titles, a shape line, the header, the row labels and the data. */
final class TableLayout {
  final char delimiter;
  final boolean bitStrings;

  /** The number of cells in a full line, with empty ones at its end. */
  final int lineSize;

  /** The first and one past the last cell of a line that belong to the table. */
  final int start;

  final int end;

  /** The number of the last line above the data. */
  long lastHeadLine;

  /** The number of rows that a shape line announces, or -1. */
  long declaredRows = -1;

  /** A label for each cell of a line, or none. */
  List<String> header = List.of();

  boolean rowLabels;
  final boolean writesZeros;
  final DigitGrouping grouping;

  private final Source source;
  private Sample rest;

  TableLayout(Source source) throws IOException {
    this.source = source;
    Sample sample = Sample.of(source);
    delimiter = sample.delimiter();
    grouping = new DigitGrouping(source, sample);
    ReadOptions options = source.options;
    bitStrings = !options.oneHot && !options.convertsNumbers() && sample.hasBitStrings();
    rest = bitStrings ? sample.spelledOut() : sample;
    lineSize = rest.width();
    while (rest.size() > 1 && TableHead.hasTitle(rest, lineSize)) {
      source.note(rest.line(0).describe() + " was skipped as a title.");
      takeLine();
    }
    readShape();
    writesZeros = rest.columnsFrom(rest.column(0).isSequence() ? 1 : 0).hasZero();
    // Without a header or zeros, an empty column at the edge is a column of zeros.
    boolean margins = writesZeros || new Tally(rest.line(0).from(1)).isMostlyText();
    start = margins ? Math.min(rest.leftMargin(), lineSize - 1) : 0;
    end = margins ? Math.min(rest.longestFilled(), lineSize) : lineSize;
    if (end - start < lineSize) {
      source.note("Empty columns at the edge of the table were left out.");
    }
    readLabels();
    refuseTicksBesideCrosses();
  }

  private void readShape() {
    List<String> cells = new ArrayList<>(rest.line(0).filled());
    int lines = rest.size() > 2 && lineSize > 2 && rest.line(0).size() == 1 ? 2 : 1;
    if (lines == 2) {
      cells.addAll(rest.line(1).filled());
    }
    if (rest.size() < 2 || cells.size() != 2 || !new Tally(cells).isAllDigits()) {
      return;
    }
    long rows = (long) CellValues.parse(cells.get(0));
    long columns = (long) CellValues.parse(cells.get(1));
    Sample body = rest.skip(lines);
    boolean fits =
        columns == lineSize
            || columns == body.longestFilled()
            || (columns == lineSize - 1 && body.column(0).isMostlyText());
    if (lineSize == 2) {
      // It could be a row or a header, so everything must agree.
      fits &= rest.complete() ? rows == body.size() : rows > body.size();
      fits &= rows > 1 && source.options.header == null;
    } else if (rest.line(0).size() == lineSize) {
      fits &= rows > 1 && columns > 1 && body.columnsFrom(0).isMostlyUsable();
    } else if (Math.min(rows, columns) > 1) {
      Limits.checkShape(source, rows, columns, 0);
    }
    if (fits && rows > 0) {
      declaredRows = rows;
      source.note("The leading " + rows + " and " + columns + " were read as the table's shape.");
      for (int line = 0; line < lines; line++) {
        takeLine();
      }
    }
  }

  private void readLabels() {
    ReadOptions options = source.options;
    Sample.Line first = rest.line(0);
    boolean oneShort =
        first.size() == end - 1
            && rest.size() > 1
            && (options.rowLabels != null ? options.rowLabels : rest.skip(1).column(0).isNames())
            && (options.header != null || TableHead.isShortHeader(rest));
    boolean evident = TableHead.isWordsAroundNumbers(rest, start);
    boolean headed =
        options.header != null ? options.header : oneShort || TableHead.hasHeader(rest, start);
    if (headed) {
      header = new ArrayList<>(oneShort ? List.of("") : List.of());
      header.addAll(first.cells());
      if (header.size() < end || first.filled().size() > end) {
        throw source.errorAt(
            "line " + first.number(),
            "the header has "
                + first.size()
                + " cells but the rows have "
                + end
                + ". Give each column one name, in quotes if it holds the delimiter.");
      }
      takeLine();
    }
    Tally names = new Tally(first.cells());
    if (options.header == null && headed && !evident) {
      source.note("Line " + first.number() + " was read as the header; --no-header makes it data.");
    } else if (options.header == null
        && first.size() > 1
        && (names.isSequence() || names.isIds())) {
      source.note("Line " + first.number() + " was read as data; --header makes it the header.");
    }
    if (options.rowLabels != null) {
      rowLabels = options.rowLabels;
    } else if (end - start > 1
        && TableHead.hasRowLabels(rest, start, headed ? header.get(start) : null, options)) {
      rowLabels = true;
      if (!evident) {
        source.note("The first column was read as row labels; --no-row-labels makes it data.");
      }
    }
  }

  /** Returns whether the first column was taken for data though it could as well hold ids. */
  boolean mayHoldIds() {
    return source.options.rowLabels == null
        && !rowLabels
        && rest.size() > 1
        && rest.column(start).isIds();
  }

  private void refuseTicksBesideCrosses() {
    boolean ticks = false;
    boolean crosses = false;
    for (Sample.Line line : rest.lines()) {
      for (String cell : line.from(firstData())) {
        ticks |= CellValues.isTick(cell);
        crosses |= cell.equalsIgnoreCase("x") || cell.equals("×");
      }
      if (ticks && crosses) {
        throw source.errorAt(
            "line " + line.number(),
            "the table has both ticks and crosses, so a cross could mean yes or no. Write 1 and 0.");
      }
    }
  }

  private void takeLine() {
    lastHeadLine = rest.line(0).number();
    rest = rest.skip(1);
  }

  /** Returns the first cell of a line that holds data. */
  int firstData() {
    return rowLabels ? start + 1 : start;
  }
}
