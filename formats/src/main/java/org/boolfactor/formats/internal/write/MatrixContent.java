package org.boolfactor.formats.internal.write;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.zip.GZIPOutputStream;
import org.boolfactor.formats.InputException;
import org.boolfactor.formats.internal.Content;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Matrix;

/** Picks the format of a matrix by the extension of the file that it goes to. */
public final class MatrixContent {
  private MatrixContent() {}

  /** Returns the bytes to write, or fails if the format is unknown or cannot hold the matrix. */
  public static Content of(Path file, Matrix x, String corner) {
    Content plain = format(file, corner).apply(x);
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".gz") ? compressed(plain) : plain;
  }

  /** Fails if the extension names no format. */
  public static void checkKnown(Path file) {
    format(file, "");
  }

  /** Fails unless the format can hold a matrix however its missing cells are filled. */
  public static void checkCompletable(Path file, Matrix x) {
    of(file, x.missing() == 0 ? x : completed(x, Factors.empty(x.rows(), x.columns(), 0)), "");
  }

  /** Returns a matrix with its missing cells as the factors have them. */
  public static Matrix completed(Matrix matrix, Factors factors) {
    Matrix.Builder cells = Matrix.builder();
    for (int row = 0; row < matrix.rows(); row++) {
      for (int e = matrix.firstEntry(row); e < matrix.firstEntry(row + 1); e++) {
        int column = matrix.entryColumn(e);
        if (!Double.isNaN(matrix.entryValue(e))) {
          cells.set(row, column, matrix.entryValue(e));
        } else if (factors.covers(row, column)) {
          cells.set(row, column);
        }
      }
    }
    Matrix whole = cells.build(matrix.rows(), matrix.columns());
    whole = matrix.hasRowLabels() ? whole.withRowLabels(matrix.rowLabels()) : whole;
    return matrix.hasColumnLabels() ? whole.withColumnLabels(matrix.columnLabels()) : whole;
  }

  private static Function<Matrix, Content> format(Path file, String corner) {
    String name = file.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "csv" -> x -> TextFiles.table(x, corner, ',');
      case "tsv" -> x -> TextFiles.table(x, corner, '\t');
      case "txt" -> x -> TextFiles.table(x, corner, ' ');
      case "mtx" -> ArrayFiles::matrixMarket;
      case "npy" -> x -> ArrayFiles.npy(ArrayFiles.Grid.of(x));
      case "mat" -> x -> ArrayFiles.mat(Map.of("X", ArrayFiles.Grid.of(x)));
      case "pairs" -> TextFiles::pairs;
      case "dat" -> TextFiles::transactions;
      default ->
          throw new InputException(
              "Cannot tell a format from the name "
                  + file
                  + ": end it in .csv, .tsv, .txt, .mtx, .npy, .mat, .pairs or .dat, with .gz after that if you like.");
    };
  }

  private static Content compressed(Content plain) {
    return out -> {
      GZIPOutputStream zip = new GZIPOutputStream(out, 1 << 16);
      plain.writeTo(zip);
      zip.finish();
    };
  }
}
