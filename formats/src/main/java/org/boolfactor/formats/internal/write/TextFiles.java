package org.boolfactor.formats.internal.write;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;
import org.boolfactor.formats.InputException;
import org.boolfactor.formats.internal.Content;
import org.boolfactor.formats.internal.Fields;
import org.boolfactor.matrix.Matrix;

/** Matrices as tables, pairs and transactions. */
final class TextFiles {
  private TextFiles() {}

  /** A table of spaces is bare. The others keep the labels, under a corner that may be empty. */
  static Content table(Matrix x, String corner, char separator) {
    boolean header = separator != ' ' && (x.hasRowLabels() || x.hasColumnLabels());
    // Without the corner, a header of numbers could be taken for data.
    boolean rowLabels =
        header
            && (x.hasRowLabels()
                || x.columnLabels().stream().anyMatch(label -> label.matches("[\\d.]*")));
    return Content.text(
        out -> {
          if (header) {
            String gap = String.valueOf(separator);
            out.write(x.hasRowLabels() && !corner.isEmpty() ? Fields.label(corner) : "");
            out.write(
                x.columnLabels().stream()
                    .map(Fields::label)
                    .collect(Collectors.joining(gap, rowLabels ? gap : "", "\n")));
          }
          StringBuilder line = new StringBuilder();
          for (int row = 0; row < x.rows(); row++) {
            line.setLength(0);
            if (rowLabels) {
              line.append(Fields.label(x.rowLabels().get(row))).append(separator);
            }
            int entry = x.firstEntry(row);
            for (int column = 0; column < x.columns(); column++) {
              if (entry < x.firstEntry(row + 1) && x.entryColumn(entry) == column) {
                line.append(cell(x.entryValue(entry++)));
              } else {
                line.append('0');
              }
              line.append(column + 1 < x.columns() ? separator : '\n');
            }
            out.append(line);
          }
        });
  }

  static Content pairs(Matrix x) {
    checkListable(x, "Pairs");
    require(distinct(x.rowLabels()) && distinct(x.columnLabels()), "Pairs", "repeated labels");
    boolean valued = x.ones() < x.firstEntry(x.rows());
    return Content.text(
        out -> {
          List<String> columns = x.columnLabels().stream().map(Fields::label).toList();
          out.write(valued ? "row,column,value\n" : "row,column\n");
          for (int row = 0; row < x.rows(); row++) {
            String label = Fields.label(x.rowLabels().get(row));
            for (int e = x.firstEntry(row); e < x.firstEntry(row + 1); e++) {
              out.write(
                  label
                      + ","
                      + columns.get(x.entryColumn(e))
                      + (valued ? "," + cell(x.entryValue(e)) + "\n" : "\n"));
            }
          }
        });
  }

  static Content transactions(Matrix x) {
    checkListable(x, "Transactions");
    require(
        x.ones() == x.firstEntry(x.rows()),
        "Transactions",
        "missing cells or values between 0 and 1");
    require(
        !x.hasRowLabels()
            && distinct(x.columnLabels())
            && x.columnLabels().stream().allMatch(label -> label.matches("\\d+")),
        "Transactions",
        "labels other than item numbers");
    return Content.text(
        out -> {
          List<String> items = List.copyOf(x.columnLabels());
          for (int row = 0; row < x.rows(); row++) {
            for (int e = x.firstEntry(row); e < x.firstEntry(row + 1); e++) {
              out.append(items.get(x.entryColumn(e)))
                  .append(e + 1 < x.firstEntry(row + 1) ? ' ' : '\n');
            }
          }
        });
  }

  private static void checkListable(Matrix x, String format) {
    BitSet used = new BitSet();
    for (int row = 0; row < x.rows(); row++) {
      require(x.firstEntry(row) < x.firstEntry(row + 1), format, "a row of zeros");
      for (int e = x.firstEntry(row); e < x.firstEntry(row + 1); e++) {
        used.set(x.entryColumn(e));
      }
    }
    require(used.cardinality() == x.columns(), format, "a column of zeros");
  }

  private static boolean distinct(List<String> labels) {
    return new HashSet<>(labels).size() == labels.size();
  }

  private static String cell(double value) {
    if (value == 1) {
      return "1";
    }
    return Double.isNaN(value) ? "nan" : Fields.number(value);
  }

  private static void require(boolean holds, String format, String lost) {
    if (!holds) {
      throw new InputException(
          format + " cannot hold " + lost + ", which this matrix has: write .csv.");
    }
  }
}
