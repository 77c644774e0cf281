package org.boolfactor.formats.internal.result;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.boolfactor.explain.LabelledFactors;
import org.boolfactor.formats.internal.Fields;
import org.boolfactor.matrix.BitMatrix;

/** The lines of W.csv, H.csv and members.csv. Single lines come without their ending. */
public final class FactorCsv {
  private FactorCsv() {}

  /** Returns the first line of a table. */
  public static String header(String corner, List<String> labels) {
    return labels.stream()
        .map(label -> "," + Fields.label(label))
        .collect(Collectors.joining("", corner, ""));
  }

  /** Returns a label followed by {@code size} values, each 1 where its index passes the test. */
  public static String line(String label, int size, IntPredicate isOne) {
    char[] values = new char[2 * size];
    for (int i = 0; i < size; i++) {
      values[2 * i] = ',';
      values[2 * i + 1] = isOne.test(i) ? '1' : '0';
    }
    return Fields.label(label).concat(new String(values));
  }

  public static void writeW(LabelledFactors labelled, Writer out) throws IOException {
    BitMatrix rowSets = labelled.factors().rowSets();
    out.append(header("row", labelled.names())).append('\n');
    for (int i = 0; i < rowSets.columns(); i++) {
      int row = i;
      out.append(line(labelled.rowLabels().get(i), rowSets.rows(), k -> rowSets.get(k, row)))
          .append('\n');
    }
  }

  public static void writeH(
      BitMatrix columnSets, List<String> names, List<String> columnLabels, Writer out)
      throws IOException {
    out.append(header("factor", columnLabels)).append('\n');
    for (int k = 0; k < columnSets.rows(); k++) {
      int factor = k;
      out.append(line(names.get(k), columnSets.columns(), j -> columnSets.get(factor, j)))
          .append('\n');
    }
  }

  public static void writeMembers(LabelledFactors labelled, Writer out) throws IOException {
    out.write("factor,kind,label\n");
    for (int k = 0; k < labelled.names().size(); k++) {
      String name = Fields.label(labelled.names().get(k));
      for (String row : labelled.rowsOf(k)) {
        out.write(name + ",row," + Fields.label(row) + "\n");
      }
      for (String column : labelled.columnsOf(k)) {
        out.write(name + ",column," + Fields.label(column) + "\n");
      }
    }
  }
}
