package org.boolfactor.formats.result;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boolfactor.formats.internal.Fields;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Matrix;

/** The lines of W.csv, H.csv and members.csv. Single lines come without their ending. */
final class FactorCsv {
  private FactorCsv() {}

  /** Returns the first line of W.csv. */
  static String headerOfW(int rank) {
    return IntStream.range(0, rank)
        .mapToObj(factor -> "," + Fields.factorName(factor))
        .collect(Collectors.joining("", "row", ""));
  }

  /** Returns a label followed by {@code size} values, each 1 where its index passes the test. */
  static String line(String label, int size, IntPredicate isOne) {
    char[] values = new char[2 * size];
    for (int i = 0; i < size; i++) {
      values[2 * i] = ',';
      values[2 * i + 1] = isOne.test(i) ? '1' : '0';
    }
    return Fields.label(label).concat(new String(values));
  }

  /** Writes the whole of H.csv. */
  static void writeH(BitMatrix columnSets, List<String> columnLabels, Writer out)
      throws IOException {
    out.write("factor");
    for (String label : columnLabels) {
      out.append(',').append(Fields.label(label));
    }
    out.write('\n');
    for (int k = 0; k < columnSets.rows(); k++) {
      int factor = k;
      out.append(line(Fields.factorName(k), columnSets.columns(), j -> columnSets.get(factor, j)))
          .append('\n');
    }
  }

  static void writeW(BitMatrix rowSets, List<String> rowLabels, Writer out) throws IOException {
    out.append(headerOfW(rowSets.rows())).append('\n');
    for (int i = 0; i < rowSets.columns(); i++) {
      int row = i;
      out.append(line(rowLabels.get(i), rowSets.rows(), k -> rowSets.get(k, row))).append('\n');
    }
  }

  static void writeMembers(Factors factors, Matrix matrix, Writer out) throws IOException {
    out.write("factor,kind,label\n");
    for (int k = 0; k < factors.rank(); k++) {
      for (int row : factors.rowsOf(k)) {
        out.write(
            Fields.factorName(k) + ",row," + Fields.label(matrix.rowLabels().get(row)) + "\n");
      }
      for (int column : factors.columnsOf(k)) {
        out.write(
            Fields.factorName(k)
                + ",column,"
                + Fields.label(matrix.columnLabels().get(column))
                + "\n");
      }
    }
  }
}
