package org.boolfactor.formats.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.boolfactor.matrix.Matrix;

/** Reads Burmeister's format: B, a name, two counts, the labels, and rows of X and dots. */
final class ContextReader {
  private ContextReader() {}

  static Matrix read(Source source, Cells cells) throws IOException {
    try (Lines line = new Lines(source, Lines.NONE)) {
      if (!nextText(line).equals("B")) {
        throw line.error(
            "a .cxt file starts with the line \"B\". Add it, or name another --format.");
      }
      int[] shape = readShape(line);
      Limits.checkShape(source, shape[0], shape[1], 0);
      List<String> objects = readLabels(line, shape[0]);
      List<String> attributes = readLabels(line, shape[1]);
      for (int row = 0; row < objects.size(); row++) {
        readRow(line, row, attributes.size(), cells);
      }
      while (line.next()) {
        if (line.filled() > 0) {
          throw line.error("there are more rows than declared. Correct the counts at the top.");
        }
      }
      return cells.build(shape[0], shape[1]).withRowLabels(objects).withColumnLabels(attributes);
    }
  }

  /** The line after B is the context's name, which is mostly empty and sometimes left out. */
  private static int[] readShape(Lines line) throws IOException {
    if (!CellKind.isDigits(nextText(line))) {
      nextText(line);
    }
    int[] shape = new int[2];
    for (int side = 0; side < 2; side++) {
      String count = side == 0 ? line.text(0) : nextText(line);
      if (!CellKind.isDigits(count)) {
        throw line.error("expected the numbers of objects and attributes, one a line. Add them.");
      }
      shape[side] = (int) CellValues.parse(count);
    }
    return shape;
  }

  private static List<String> readLabels(Lines line, int count) throws IOException {
    List<String> labels = new ArrayList<>();
    while (labels.size() < count) {
      labels.add(nextText(line));
    }
    return labels;
  }

  private static void readRow(Lines line, int row, int columns, Cells cells) throws IOException {
    String marks = nextText(line);
    if (marks.length() != columns) {
      throw line.error(
          "expected a row of " + columns + " marks. Check it and the counts at the top.");
    }
    for (int column = 0; column < columns; column++) {
      double value =
          switch (marks.charAt(column)) {
            case 'X', 'x', '1' -> 1;
            case '.', '0' -> 0;
            case '?' -> Matrix.MISSING;
            default -> throw line.error("mark " + (column + 1) + " is not X, . or ?. Correct it.");
          };
      cells.set(row, column, value);
    }
  }

  private static String nextText(Lines line) throws IOException {
    while (line.next()) {
      if (line.filled() > 0) {
        return line.text(0);
      }
    }
    throw line.error("the file ends before all that it declares. Check that it is whole.");
  }
}
