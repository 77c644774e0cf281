package org.boolfactor.formats.internal.result;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.boolfactor.explain.WrongCell;
import org.boolfactor.formats.internal.Fields;
import org.boolfactor.formats.internal.SpreadsheetText;

/**
 * A line of exceptions.csv.
 *
 * @param row the label of its row
 * @param column the label of its column
 * @param kind which way the cell disagrees with the factors
 * @param score how surprising that is, in bits
 */
public record ExceptionLine(String row, String column, WrongCell.Kind kind, double score) {
  /** The headings of the file. */
  public static final List<String> FIELDS = List.of("row", "column", "kind", "factors", "score");

  static List<ExceptionLine> read(Path file) {
    return SavedCsv.read(file, csv -> read(file, csv));
  }

  /** Finds the fields by their headings, since reviewers add columns of their own. */
  private static List<ExceptionLine> read(Path file, CSVParser csv) {
    List<ExceptionLine> lines = new ArrayList<>();
    List<String> header = List.of();
    for (CSVRecord line : csv) {
      if (header.isEmpty()) {
        header = line.toList();
        if (!header.containsAll(FIELDS)) {
          throw SavedCsv.damaged(file, csv, "lacks a heading of " + FIELDS);
        }
        continue;
      }
      if (line.size() != header.size()) {
        throw SavedCsv.damaged(
            file, csv, "has " + line.size() + " fields but the first has " + header.size());
      }
      try {
        lines.add(
            new ExceptionLine(
                SpreadsheetText.restore(line.get(header.indexOf("row"))),
                SpreadsheetText.restore(line.get(header.indexOf("column"))),
                Fields.constant(WrongCell.Kind.class, line.get(header.indexOf("kind"))),
                Double.parseDouble(line.get(header.indexOf("score")).replace(',', '.'))));
      } catch (IllegalArgumentException e) {
        throw SavedCsv.damaged(file, csv, "has no kind of extra or lacking, or no score");
      }
    }
    return lines;
  }
}
