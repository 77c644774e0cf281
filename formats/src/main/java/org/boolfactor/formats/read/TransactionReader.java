package org.boolfactor.formats.read;

import java.io.IOException;
import java.util.ArrayList;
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
    long firstLine = sample.line(0).number() + (hasHeader(source, sample, labelled) ? 1 : 0);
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
    Matrix matrix = items.build(cells, rows);
    return labelled ? matrix.withRowLabels(rowLabels) : matrix;
  }

  private static String withoutColon(String label) {
    return label.endsWith(":") ? label.substring(0, label.length() - 1) : label;
  }

  /** Unless told, only words above lines of numbers are a header. */
  private static boolean hasHeader(Source source, Sample sample, boolean labelled) {
    Boolean given = source.options.header;
    if (given != null) {
      return given;
    }
    int from = labelled ? 1 : 0;
    Tally below = sample.skip(1).columnsFrom(from);
    boolean header =
        below.filled() > 0
            && below.numbers() == below.filled()
            && new Tally(sample.line(0).from(from)).isMostlyText();
    if (header) {
      source.note(
          "Line "
              + sample.line(0).number()
              + " was skipped as a header; --no-header makes it data.");
    }
    return header;
  }
}
