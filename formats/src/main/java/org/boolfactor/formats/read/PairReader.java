package org.boolfactor.formats.read;

import java.io.IOException;
import org.boolfactor.matrix.Matrix;

/** Reads lines of a row label, a column label and optionally a value. Unlisted cells are 0. */
final class PairReader {
  private PairReader() {}

  static Matrix read(Source source, Cells cells) throws IOException {
    cells.expectSparse();
    PairLayout layout = new PairLayout(source);
    LabelledCells pairs = new LabelledCells();
    try (Lines line = new Lines(source, layout.delimiter)) {
      while (line.next()) {
        if (line.isComment(layout.lineSize)) {
          source.note(Lines.COMMENTS_SKIPPED);
        } else if (line.number() >= layout.firstLine && line.filled() > 0) {
          checkWidth(line, layout);
          if (repeatsHeader(line, layout)) {
            source.note("Lines that repeat the header were skipped.");
          } else {
            readPair(line, layout, pairs);
          }
        }
      }
    }
    pairs.rows.noteStray(source);
    pairs.columns.noteStray(source);
    return pairs.build(source, cells);
  }

  private static void checkWidth(Lines line, PairLayout layout) {
    if (line.size() < layout.end()
        || line.filled() > layout.mostCells
        || line.isEmpty(layout.start)
        || line.isEmpty(layout.start + 1)) {
      throw line.error(
          "expected a row label, a column label"
              + (layout.valued ? " and a value" : " and nothing else")
              + ". Correct the line or, if lines list items, give --format transactions.");
    }
  }

  private static boolean repeatsHeader(Lines line, PairLayout layout) {
    int start = layout.start;
    return layout.header.size() > start + 1
        && line.id(start) < 0
        && line.text(start).equals(layout.header.get(start))
        && line.text(start + 1).equals(layout.header.get(start + 1));
  }

  private static void readPair(Lines line, PairLayout layout, LabelledCells pairs) {
    int row = pairs.rows.number(line, layout.start);
    int column = pairs.columns.number(line, layout.start + 1);
    if (!layout.valued) {
      pairs.add(row, column);
      return;
    }
    int cell = layout.start + 2;
    double value = line.isEmpty(cell) ? Matrix.MISSING : layout.grouping.valueOf(line, cell);
    if (value == CellValues.TEXT) {
      throw line.error(
          Source.quote(line.text(cell))
              + " is not a value such as 0, 1 or ?. Correct it, or give --header if it is a name.");
    }
    pairs.add(row, column, value);
  }
}
