package org.boolfactor.formats.read;

import java.io.IOException;
import java.util.List;

/** Where the parts of a file of pairs are: titles, the header, the two labels and the value. */
final class PairLayout {
  final char delimiter;
  final int lineSize;
  final DigitGrouping grouping;

  /** The cell that holds the row label. The column label and any value follow it. */
  final int start;

  final boolean valued;

  /** The most cells that a line may fill. */
  final int mostCells;

  /** The cells of the header, or none. */
  final List<String> header;

  /** The number of the first line of data. */
  final long firstLine;

  private final Source source;

  PairLayout(Source source) throws IOException {
    this.source = source;
    Sample whole = Sample.of(source);
    int titles = TextFormat.titles(whole);
    for (Sample.Line title : whole.lines().subList(0, titles)) {
      source.note(title.describe() + " was skipped as a title.");
    }
    Sample sample = whole.skip(titles);
    delimiter = sample.delimiter();
    lineSize = sample.width();
    grouping = new DigitGrouping(source, sample);
    start = sample.hasIndexColumn() ? 1 : 0;
    boolean headed = start > 0 || hasHeader(sample);
    header = headed ? sample.line(0).cells() : List.of();
    firstLine = sample.line(0).number() + (headed ? 1 : 0);
    Sample body = sample.skip(headed ? 1 : 0);
    valued = sample.filledWidth() > start + 2 && !body.column(start + 2).isMostlyText();
    mostCells = sample.filledWidth() > end() ? lineSize : end();
    if (start > 0 || mostCells > end()) {
      source.note(
          "Only columns "
              + (start + 1)
              + " to "
              + end()
              + " were read, as the row"
              + (valued ? ", the column and the value." : " and the column."));
    }
    noteLists(body);
  }

  /** Returns one past the last cell that is read. */
  int end() {
    return start + (valued ? 3 : 2);
  }

  private boolean hasHeader(Sample sample) {
    Boolean given = source.options.header;
    if (given != null) {
      return given;
    }
    Sample.Line first = sample.line(0);
    // Files that were joined repeat their header.
    List<Sample.Line> others =
        sample.lines().stream().filter(line -> !line.cells().equals(first.cells())).toList();
    Sample body = new Sample(delimiter, others, sample.complete());
    boolean namesNumbers = false;
    boolean recurs = false;
    for (int cell = 0; cell < first.filled().size(); cell++) {
      Tally column = body.column(cell);
      CellKind kind = CellKind.of(first.get(cell));
      namesNumbers |=
          (kind == CellKind.TEXT || (kind == CellKind.FLAG && cell < 2))
              && column.filled() > 0
              && (cell == 2 ? !column.isMostlyText() : column.numbers() == column.filled());
      recurs |= column.cells().contains(first.get(cell));
    }
    if (recurs || new Tally(first.cells()).numbers() > 0) {
      return false;
    }
    boolean headed =
        namesNumbers || Headings.namesThings(first.get(0)) || Headings.namesThings(first.get(1));
    source.note(
        first.describe()
            + (headed
                ? " was read as the header; --no-header makes it a pair."
                : " was read as a pair; --header makes it the header."));
    return headed;
  }

  /** Points out what looks like each row's items, packed into one cell. */
  private void noteLists(Sample body) {
    if (body.column(start).hasRepeats()) {
      return;
    }
    body.column(start + 1).cells().stream()
        .filter(cell -> cell.matches(".+[,;|].+"))
        .findFirst()
        .ifPresent(
            cell ->
                source.note(
                    Source.quote(cell)
                        + " was read as one label. If it is a list, give each item its own cell,"
                        + " and --format labelled-transactions."));
  }
}
