package org.boolfactor.formats.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import org.boolfactor.matrix.Matrix;

/**
 * Reads lines that each list the columns of a row's ones. An empty line is a row of zeros, except
 * before the first and after the last item, or where rows have labels.
 */
final class TransactionReader {
  private TransactionReader() {}

  static Matrix read(Source source, Cells cells, boolean labelledFormat) throws IOException {
    cells.expectSparse();
    ReadOptions options = source.options;
    boolean labelled = options.rowLabels != null ? options.rowLabels : labelledFormat;
    if (labelled && options.rowLabels == null) {
      source.note(
          "Each line's first cell was read as its label; --no-row-labels makes it an item.");
    }
    Sample sample = Sample.of(source);
    long firstLine = firstLine(source, sample, labelled);
    LabelledCells items = new LabelledCells();
    List<String> rowLabels = new ArrayList<>();
    int rows = 0;
    int emptyLines = 0;
    try (Lines line = new Lines(source, sample.delimiter())) {
      while (line.next()) {
        if (line.isComment(-1)) {
          source.note(Lines.COMMENTS_SKIPPED);
        } else if (line.filled() == 0) {
          emptyLines++;
        } else if (line.number() >= firstLine) {
          if (emptyLines > 0 && rows > 0 && !labelled) {
            source.note("Empty lines between transactions were read as rows of zeros.");
            rows += emptyLines;
          }
          emptyLines = 0;
          if (labelled) {
            rowLabels.add(withoutColon(line.text(0)));
          }
          for (int cell = labelled ? 1 : 0; cell < line.size(); cell++) {
            if (!line.isEmpty(cell)) {
              items.add(rows, items.columns.number(line, cell));
            }
          }
          rows++;
        }
      }
    }
    items.columns.noteStray(source);
    Matrix matrix = items.build(cells, rows);
    return labelled ? matrix.withRowLabels(rowLabels) : matrix;
  }

  private static String withoutColon(String label) {
    return label.endsWith(":") ? label.substring(0, label.length() - 1) : label;
  }

  /** Returns the number of the first line of data. Unless told, only words above ids are not. */
  private static long firstLine(Source source, Sample sample, boolean labelled) {
    Boolean header = source.options.header;
    if (header != null) {
      return sample.line(0).number() + (header ? 1 : 0);
    }
    int from = labelled ? 1 : 0;
    int prose = 0;
    while (prose < sample.size() - 1 && new Tally(sample.line(prose).from(from)).isMostlyText()) {
      prose++;
    }
    Tally below = sample.skip(prose).columnsFrom(from);
    if (2 * prose > sample.size() || below.filled() == 0 || below.numbers() < below.filled()) {
      if (prose > 0
          && Collections.disjoint(
              new HashSet<>(sample.line(0).filled()), sample.skip(1).columnsFrom(0).cells())) {
        source.note(sample.line(0).describe() + " was read as a transaction; --header skips it.");
      }
      return sample.line(0).number();
    }
    for (Sample.Line title : sample.lines().subList(0, prose)) {
      source.note(title.describe() + " was skipped as a title; --no-header makes it data.");
    }
    return sample.line(prose).number();
  }
}
