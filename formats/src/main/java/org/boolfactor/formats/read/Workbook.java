package org.boolfactor.formats.read;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.boolfactor.formats.InputException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;

/**
 * Turns a sheet of an .xlsx file into delimited text, a line per row, to be read like any other.
 */
final class Workbook {
  private static final int MOST_ROWS = 1 << 20;

  /** Finds a d or y in a number format, past quoted, bracketed and escaped text. */
  private static final Pattern DAY_OR_YEAR =
      Pattern.compile("(?i)(\"[^\"]*\"|\\[[^]]*]|\\\\.|[^\"\\[\\\\dy])*+(yy|dd|d\\b)");

  private Workbook() {}

  static void convertToText(Source source) throws IOException {
    boolean styled;
    try (ZipFile zip = Archive.open(source)) {
      if (zip.getEntry("[Content_Types].xml") == null) {
        throw source.error(
            "this archive is neither .xlsx nor .npz. Unpack it, or save it as .xlsx.");
      }
      styled = zip.getEntry("xl/styles.xml") != null;
    }
    try (ReadableWorkbook book =
            new ReadableWorkbook(
                source.file().toFile(),
                new ReadingOptions(styled, /* cellInErrorIfParseError= */ false));
        Writer out =
            new BufferedWriter(new OutputStreamWriter(source.replace(), StandardCharsets.UTF_8))) {
      write(choose(source, book), out);
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException e) {
      throw source.error("the workbook is damaged. Save it again as .xlsx or CSV.", e);
    }
  }

  private static Sheet choose(Source source, ReadableWorkbook book) throws IOException {
    List<String> names = new ArrayList<>();
    for (Sheet sheet : book.getSheets().toList()) {
      try (Stream<Row> rows = sheet.openStream()) {
        if (rows.anyMatch(row -> width(row) > 0)) {
          names.add(sheet.getName());
        }
      }
    }
    return book.findSheet(Variables.choose(source, names, names)).orElseThrow();
  }

  private static void write(Sheet sheet, Writer out) throws IOException {
    int width;
    try (Stream<Row> rows = sheet.openStream()) {
      width = rows.mapToInt(Workbook::width).max().orElse(0);
    }
    int written = 0;
    try (Stream<Row> rows = sheet.openStream()) {
      for (Iterator<Row> each = rows.filter(row -> width(row) > 0).iterator(); each.hasNext(); ) {
        Row row = each.next();
        while (++written < Math.min(row.getRowNum(), MOST_ROWS)) {
          out.write("\t".repeat(width - 1) + "\n");
        }
        for (int column = 0; column < width; column++) {
          String text = text(row, column);
          out.write(text.isEmpty() ? "" : '"' + text.replace("\"", "\"\"") + '"');
          out.write(column + 1 < width ? '\t' : '\n');
        }
      }
    }
  }

  private static int width(Row row) {
    int width = row.getCellCount();
    while (width > 0 && text(row, width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  private static String text(Row row, int column) {
    Cell cell = column < row.getCellCount() ? row.getCell(column) : null;
    if (cell == null) {
      return "";
    }
    if (isDate(cell)) {
      return cell.asDate().toString().replaceFirst("T00:00$", "");
    }
    String text = cell.getType() == CellType.ERROR ? cell.getRawValue() : cell.getText();
    if (text == null || text.isBlank()) {
      // A formula that was never calculated must be refused, not taken for an empty cell.
      return cell.getFormula() != null && cell.getValue() == null ? "=" + cell.getFormula() : "";
    }
    return text.strip();
  }

  /** A workbook stores a date as a number, whose format shows a day or a year. */
  private static boolean isDate(Cell cell) {
    String format = cell.getDataFormatString();
    return format != null
        && cell.getValue() instanceof Number
        && DAY_OR_YEAR.matcher(format).lookingAt();
  }
}
