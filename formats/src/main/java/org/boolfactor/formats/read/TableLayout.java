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

  private final Source source;
  private Sample rest;

  TableLayout(Source source) throws IOException {
    this.source = source;
    Sample sample = Sample.of(source);
    delimiter = sample.delimiter();
    bitStrings = !source.options.oneHot && !source.options.convertsNumbers() && sample.hasBitStrings();
    rest = bitStrings ? sample.spelledOut() : sample;
    lineSize = rest.width();
    lastHeadLine = rest.line(0).number() - 1;
    skipTitles();
    readShape();
    boolean zeros = false;
    int first = lineSize;
    int last = 0;
    for (Sample.Line line : rest.lines()) {
      int filled = line.filled().size();
      last = Math.max(last, Math.min(filled, lineSize));
      int lead = 0;
      while (line.get(lead).isEmpty()) {
        lead++;
      }
      first = Math.min(first, lead);
    }
    for (String cell : rest.skip(1).columnsFrom(1).cells()) {
      zeros = zeros || CellValues.parse(cell) == 0;
    }
    writesZeros = zeros;
    // Without a header or zeros, an empty column at the edge is a column of zeros.
    boolean margins = zeros || new Tally(rest.line(0).from(first + 1)).isMostlyText();
    start = margins && first < last ? first : 0;
    end = margins && first < last ? last : lineSize;
    if (end - start < lineSize) {
      source.note("Empty columns at the edge of the table were left out.");
    }
    readLabels();
    refuseTicksBesideCrosses();
  }

  private void skipTitles() {
    while (rest.size() > 1 && isTitle(rest.line(0), rest.skip(1))) {
      source.note(
          "Line "
              + rest.line(0).number()
              + ", "
              + Source.quote(String.join(" ", rest.line(0).filled()))
              + ", was skipped as a title.");
      takeLine();
    }
  }

  private boolean isTitle(Sample.Line line, Sample below) {
    if (!line.isProse() || lineSize == 1 && line.size() == 1 && !below.line(0).isProse()) {
      return false;
    }
    int filled = new Tally(line.cells()).filled();
    Sample.Line next = below.line(0);
    boolean headerFollows =
        below.size() > 1 && next.isProse() && !below.line(below.size() - 1).isProse()
            ? next.filled().size() > 1 || !below.line(1).isProse() == (lineSize == 1) || filled == 1
            : next.get(0).isEmpty() && new Tally(next.from(1)).count(CellKind.WHOLE) > 0;
    if (line.size() == lineSize) {
      // A spreadsheet pads a title to the table's width, so it looks like a row with no marks.
      boolean unlabelled = !below.column(0).isMostlyText() && below.column(0).filled() > 0;
      boolean lone = filled == 1 && !line.get(0).isEmpty();
      boolean aboveNames = next.filled().size() > 1 && new Tally(next.from(1)).isMostlyText();
      return lone && (lineSize == 1 ? headerFollows : aboveNames || unlabelled || (headerFollows && lineSize > 2 && isZeroWriting(below)));
    }
    if (headerFollows) {
      return true;
    }
    boolean oneShort = line.size() == lineSize - 1 && hasNames(below.column(0));
    return !oneShort && (filled == 1 || (delimiter == Lines.BLANKS && Math.abs(line.size() - lineSize) > 1));
  }

  private static boolean isZeroWriting(Sample sample) {
    return sample.columnsFrom(1).cells().contains("0");
  }

  private static boolean hasNames(Tally column) {
    return column.isMostlyText() || (column.isAllDigits() && !column.hasRepeats());
  }

  private void readShape() {
    List<String> cells = rest.line(0).filled();
    if (rest.size() < 2
        || cells.size() != 2
        || !new Tally(cells).isAllDigits()
        || source.options.header != null && lineSize == 2) {
      return;
    }
    double rows = CellValues.parse(cells.get(0));
    double columns = CellValues.parse(cells.get(1));
    boolean fits = columns == lineSize || columns == rest.skip(1).filledWidth();
    if (rest.line(0).size() == lineSize) {
      // It could be a row, so everything must agree.
      boolean counted = rest.complete() ? rows == rest.size() - 1 : rows >= rest.size();
      fits &= counted && rows > 1 && columns > 1 && rest.skip(1).columnsFrom(0).isMostlyUsable();
    } else {
      fits |= columns == lineSize - 1 && rest.skip(1).column(0).isMostlyText();
      if (!fits && Math.min(rows, columns) > 1) {
        Limits.checkShape(source, (long) rows, (long) columns, 0);
      }
    }
    if (fits && rows > 0) {
      declaredRows = (long) rows;
      source.note("Line " + rest.line(0).number() + " was read as the numbers of rows and columns.");
      takeLine();
    }
  }

  private void readLabels() {
    ReadOptions options = source.options;
    Sample.Line first = rest.line(0);
    Tally names = new Tally(first.cells());
    boolean oneShort =
        first.size() == end - 1
            && rest.size() > 1
            && !Boolean.FALSE.equals(options.rowLabels)
            && (options.rowLabels != null || hasNames(rest.skip(1).column(0)))
            && (options.header != null
                || first.isProse()
                || names.count(CellKind.UNIT) == 0 && !rest.skip(1).columnsFrom(1).cells().contains(first.get(first.size() - 1))
                || (names.isSequence() && names.count(CellKind.WHOLE) > 0));
    boolean headed =
        options.header != null ? options.header : oneShort || TableHead.hasHeader(rest, start);
    if (headed) {
      header = new ArrayList<>(oneShort ? List.of("") : List.of());
      header.addAll(first.cells());
      if (header.size() < end || first.filled().size() > end) {
        throw source.errorAt(
            "line " + first.number(),
            "the header has " + first.size() + " cells but the rows have " + end
                + ". Give each column one name, in quotes if it holds the delimiter.");
      }
      takeLine();
    }
    if (options.header == null && headed) {
      source.note("Line " + first.number() + " was read as the header; --no-header makes it data.");
    } else if (options.header == null && names.isSequence() && first.size() > 1) {
      source.note("Line " + first.number() + " was read as data; --header makes it the header.");
    }
    if (options.rowLabels != null) {
      rowLabels = options.rowLabels;
    } else if (end - start > 1
        && TableHead.hasRowLabels(rest, start, headed ? header.get(start) : null, options)) {
      rowLabels = true;
      source.note("The first column was read as row labels; --no-row-labels makes it data.");
    }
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
