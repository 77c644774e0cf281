package org.boolfactor.formats.read;

import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import org.boolfactor.matrix.Matrix;

/** Reads lines of a row label, a column label and optionally a value. Unlisted cells are 0. */
final class PairReader {
  private static final Set<String> HEADINGS =
      Set.of(
          "user",
          "permission",
          "perm",
          "row",
          "column",
          "col",
          "item",
          "source",
          "target",
          "from",
          "to",
          "object",
          "attribute",
          "role",
          "entitlement",
          "customer",
          "product",
          "document",
          "doc",
          "term",
          "word",
          "transaction",
          "basket",
          "order",
          "name",
          "username",
          "employee",
          "group",
          "resource",
          "privilege",
          "tag",
          "gene",
          "sample",
          "movie",
          "person",
          "skill",
          "");

  private PairReader() {}

  static Matrix read(Source source, Cells cells) throws IOException {
    cells.expectSparse();
    Sample whole = Sample.of(source);
    int titles = TextFormat.titles(whole);
    for (Sample.Line title : whole.lines().subList(0, titles)) {
      source.note(title.describe() + " was skipped as a title.");
    }
    Sample sample = whole.skip(titles);
    long firstLine = sample.line(0).number() + (hasHeader(source, sample) ? 1 : 0);
    boolean remarks = sample.filledWidth() > 2 && sample.column(2).isMostlyText();
    if (remarks) {
      source.note("Only the first two columns were read, since the third holds no values.");
    }
    int width = sample.filledWidth() == 3 && !remarks ? 3 : 2;
    int lineSize = sample.width();
    LabelledCells pairs = new LabelledCells();
    try (Lines line = new Lines(source, sample.delimiter())) {
      while (line.next()) {
        if (line.isComment(lineSize)) {
          source.note(Lines.COMMENTS_SKIPPED);
        } else if (line.number() >= firstLine && line.filled() > 0) {
          checkWidth(line, width, remarks ? lineSize : width);
          readPair(line, width, pairs);
        }
      }
    }
    pairs.rows.noteStray(source);
    pairs.columns.noteStray(source);
    return pairs.build(source, cells);
  }

  private static void checkWidth(Lines line, int width, int mostCells) {
    if (line.size() < width || line.filled() > mostCells || line.isEmpty(0) || line.isEmpty(1)) {
      throw line.error(
          "expected a row label, a column label"
              + (width == 3 ? " and a value" : " and nothing else")
              + ". Correct the line or, if lines list items, give --format transactions.");
    }
  }

  private static void readPair(Lines line, int width, LabelledCells pairs) {
    int row = pairs.rows.number(line, 0);
    int column = pairs.columns.number(line, 1);
    if (width == 2) {
      pairs.add(row, column);
      return;
    }
    double value = line.isEmpty(2) ? Matrix.MISSING : line.certainValue(2);
    if (value == CellValues.TEXT) {
      throw line.error(
          Source.quote(line.text(2))
              + " is not a value such as 0, 1 or ?. Correct it, or give --header if it is a name.");
    }
    pairs.add(row, column, value);
  }

  private static boolean hasHeader(Source source, Sample sample) {
    Boolean given = source.options.header;
    if (given != null) {
      return given;
    }
    Sample.Line first = sample.line(0);
    Sample body = sample.skip(1);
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
    boolean numeric = new Tally(first.cells()).numbers() > 0;
    boolean header =
        !recurs && !numeric && (namesNumbers || isHeading(first.get(0)) || isHeading(first.get(1)));
    if (header) {
      source.note(first.describe() + " was read as the header; --no-header makes it a pair.");
    } else if (!recurs && !numeric) {
      source.note(first.describe() + " was read as a pair; --header makes it the header.");
    }
    return header;
  }

  private static boolean isHeading(String cell) {
    return HEADINGS.contains(cell.toLowerCase(Locale.ROOT).replaceFirst("[ _.-]?(id|name|s)$", ""))
        && cell.length() > 1;
  }
}
