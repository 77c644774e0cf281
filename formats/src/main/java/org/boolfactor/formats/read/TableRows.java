package org.boolfactor.formats.read;

import java.io.IOException;

/** A cursor over a table's rows of data, each checked against the layout. */
final class TableRows implements AutoCloseable {
  final Lines line;
  private final Source source;
  private final TableLayout layout;
  private final boolean emptyRowsCount;
  private int count;

  /** Opens the rows; a line of only delimiters is one of them if {@code emptyRowsCount}. */
  TableRows(Source source, TableLayout layout, boolean emptyRowsCount) throws IOException {
    this.source = source;
    this.layout = layout;
    this.emptyRowsCount = emptyRowsCount;
    line = new Lines(source, layout.delimiter);
  }

  boolean next() throws IOException {
    while (line.next()) {
      if (isRow()) {
        if (layout.bitStrings && line.filled() > 0) {
          line.spellOutLastCell();
        }
        checkWidth();
        count++;
        return true;
      }
    }
    if (layout.declaredRows >= 0 && layout.declaredRows != count) {
      throw source.errorAt(
          "line " + line.number(),
          "the table ends after "
              + count
              + " rows but its first line declares "
              + layout.declaredRows
              + ". Check that the file is whole, or correct that line.");
    }
    return false;
  }

  private boolean isRow() {
    if (line.isComment(layout.lineSize)) {
      source.note(Lines.COMMENTS_SKIPPED);
      return false;
    }
    boolean belowHead = line.number() > layout.lastHeadLine && !Delimiters.isDeclaration(line);
    if (line.filled() > 0 || line.size() < 2) {
      return belowHead && line.filled() > 0;
    }
    if (!emptyRowsCount) {
      source.note("Lines of only empty cells were skipped.");
    }
    return belowHead && emptyRowsCount;
  }

  private void checkWidth() {
    if (line.size() < layout.end || line.filled() > layout.end) {
      throw line.error(
          "this row has "
              + line.size()
              + " cells where others have "
              + layout.end
              + ". Make the rows equally long or, if lines list items, give --format"
              + " transactions.");
    }
    for (int cell = 0; cell < layout.start; cell++) {
      if (!line.isEmpty(cell)) {
        throw line.error(
            "column " + (cell + 1) + " is empty above but not here. Clear or name it.");
      }
    }
  }

  /** Returns the number of rows so far. */
  int count() {
    return count;
  }

  @Override
  public void close() throws IOException {
    line.close();
  }
}
