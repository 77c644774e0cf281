package org.boolfactor.formats.result;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.boolfactor.formats.InputException;
import org.boolfactor.formats.internal.Content;
import org.boolfactor.formats.internal.write.MatrixContent;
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
    MatrixContent.checkKnown(file);
    Content.checkCanCreateIn(Objects.requireNonNull(file.toAbsolutePath().getParent()));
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
    MatrixContent.of(file, matrix, corner).replace(file);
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
    write(file, MatrixContent.completed(matrix, factors));
  }
}
