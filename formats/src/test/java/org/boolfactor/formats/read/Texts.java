package org.boolfactor.formats.read;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import org.boolfactor.matrix.Matrix;

/** Short notations for the tests: a slash ends a line, and a matrix is spelled as text. */
final class Texts {
  static final ReadOptions AUTO = ReadOptions.defaults();

  private Texts() {}

  static byte[] bytes(String text) {
    return text.replace('/', '\n').getBytes(StandardCharsets.UTF_8);
  }

  static Reading read(byte[] bytes, ReadOptions options) {
    return MatrixFiles.read(new ByteArrayInputStream(bytes), "input", options);
  }

  static String spell(String text) {
    return spell(text, AUTO);
  }

  static String spell(String text, ReadOptions options) {
    return spell(read(bytes(text), options).matrix());
  }

  /** Spells the cells like {@code 10?/011}, then any row and column labels. */
  static String spell(Matrix matrix) {
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < matrix.rows(); row++) {
      text.append(row > 0 ? "/" : "");
      for (int column = 0; column < matrix.columns(); column++) {
        double value = matrix.get(row, column);
        text.append(
            Double.isNaN(value) ? "?" : value == 0 ? "0" : value == 1 ? "1" : "(" + value + ")");
      }
    }
    return text
        + (matrix.hasRowLabels() ? " r:" + String.join(",", matrix.rowLabels()) : "")
        + (matrix.hasColumnLabels() ? " c:" + String.join(",", matrix.columnLabels()) : "");
  }
}
