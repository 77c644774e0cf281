package org.boolfactor.formats.result;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.zip.GZIPOutputStream;
import org.boolfactor.formats.InputException;
import org.boolfactor.formats.internal.Content;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Matrix;

/**
 * Writes a matrix in the format of the file's extension: .csv, .tsv, .txt, .mtx, .npy, .mat, .pairs
 * or .dat (transactions), each with an optional .gz. The file appears whole or not at all.
 */
public final class MatrixWriter {
  private MatrixWriter() {}

  /**
   * Fails now, with an {@link InputException}, if the extension is unknown or the place unwritable.
   */
  public static void checkWritable(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + " is a folder: give the name of a file.");
    }
    format(file, "");
    Content.checkCanCreateIn(folderOf(file));
  }

  /**
   * Checks the same, and that the format can hold a matrix however its missing cells are filled.
   */
  public static void checkCompletable(Path file, Matrix matrix) {
    checkWritable(file);
    Factors none = Factors.empty(matrix.rows(), matrix.columns(), 0);
    Content unused =
        format(file, "").apply(matrix.missing() == 0 ? matrix : completed(matrix, none));
  }

  /**
   * Writes a matrix, or fails with an {@link InputException} if the format cannot hold its cells.
   */
  public static void write(Path file, Matrix matrix) {
    write(file, matrix, "");
  }

  /** Writes a matrix, with a heading above its row labels where the format has a place for one. */
  public static void write(Path file, Matrix matrix, String corner) {
    checkWritable(file);
    Content plain = format(file, corner).apply(matrix);
    Content content =
        file.toString().toLowerCase(Locale.ROOT).endsWith(".gz") ? compressed(plain) : plain;
    content.replace(file);
  }

  /**
   * Writes a matrix with its known cells as they are, and its missing ones as the factors have
   * them.
   */
  public static void writeCompleted(Path file, Matrix matrix, Factors factors) {
    if (factors.rows() != matrix.rows() || factors.columns() != matrix.columns()) {
      throw new IllegalArgumentException(
          "The factors are not of this " + matrix + ": give the matrix they were made from.");
    }
    write(file, completed(matrix, factors));
  }

  private static Matrix completed(Matrix matrix, Factors factors) {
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

  private static Path folderOf(Path file) {
    return Objects.requireNonNull(file.toAbsolutePath().getParent());
  }
}
