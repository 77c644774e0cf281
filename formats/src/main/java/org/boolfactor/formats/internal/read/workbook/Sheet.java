package org.boolfactor.formats.internal.read.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/** Streams the rows of one sheet as text. */
final class Sheet {
  private static final int MOST_ROWS = 1 << 20;
  private static final int MOST_COLUMNS = 1 << 14;

  /** Takes a row's number, from 1, and its cells up to the last filled one. */
  interface Rows {
    /** Returns whether to go on. */
    boolean accept(int number, List<String> cells) throws IOException;
  }

  /** Cells that are shown as one. Rows count from 1 and columns from 0. */
  record Merged(int top, int left, int bottom, int right) {}

  private final ZipFile zip;
  private final String part;
  private final List<String> sharedStrings;
  private final Dates dates;

  Sheet(ZipFile zip, String part, List<String> sharedStrings, Dates dates) {
    this.zip = zip;
    this.part = part;
    this.sharedStrings = sharedStrings;
    this.dates = dates;
  }

  /** Passes on each row that holds something, and returns the merged cells, which follow them. */
  List<Merged> read(Rows rows) throws IOException, XMLStreamException {
    List<Merged> merged = new ArrayList<>();
    try (Part xml = new Part(zip, part)) {
      for (int number = 0; xml.next(); ) {
        if (xml.is("row")) {
          number = xml.attribute("r").isEmpty() ? number + 1 : row(xml.attribute("r"));
          List<String> cells = readRow(xml);
          if (!cells.isEmpty() && !rows.accept(number, cells)) {
            break;
          }
        } else if (xml.is("mergeCell") && xml.attribute("ref").contains(":")) {
          String[] ends = xml.attribute("ref").split(":", 2);
          merged.add(new Merged(row(ends[0]), column(ends[0]), row(ends[1]), column(ends[1])));
        }
      }
    }
    return merged;
  }

  private List<String> readRow(Part xml) throws XMLStreamException {
    List<String> cells = new ArrayList<>();
    for (int column = -1; xml.nextWithin("row"); ) {
      if (xml.is("c")) {
        column = xml.attribute("r").isEmpty() ? column + 1 : column(xml.attribute("r"));
        String text = readCell(xml).strip();
        if (!text.isEmpty()) {
          cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
          cells.set(column, text);
        }
      }
    }
    return cells;
  }

  private String readCell(Part xml) throws XMLStreamException {
    String type = xml.attribute("t");
    String style = xml.attribute("s");
    String value = "";
    String formula = "";
    while (xml.nextWithin("c")) {
      if (xml.is("v")) {
        value = xml.text();
      } else if (xml.is("is")) {
        value = xml.richText();
      } else if (xml.is("f")) {
        formula = "=" + xml.text();
      }
    }
    if (value.isEmpty()) {
      // A formula that was never calculated must be refused, not taken for an empty cell.
      return type.equals("str") ? "" : formula;
    }
    return switch (type) {
      case "s" -> sharedStrings.get(Integer.parseInt(value.strip()));
      case "b" -> Boolean.toString(value.equals("1") || value.equals("true"));
      case "d" -> Dates.shortened(value);
      case "str" -> Part.unescaped(value);
      case "e", "inlineStr" -> value;
      default -> dates.spell(value, style);
    };
  }

  /** Returns the row of a reference such as {@code B7}. */
  private static int row(String reference) {
    return Objects.checkIndex(Integer.parseInt(reference.replaceAll("\\D", "")), MOST_ROWS + 1);
  }

  private static int column(String reference) {
    int column = 0;
    for (int at = 0; at < reference.length() && reference.charAt(at) >= 'A'; at++) {
      column = 26 * column + reference.charAt(at) - 'A' + 1;
    }
    return Objects.checkIndex(column - 1, MOST_COLUMNS);
  }
}
