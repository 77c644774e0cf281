package org.boolfactor.formats.read;

import java.util.Arrays;
import org.boolfactor.formats.InputException;
import org.boolfactor.matrix.Matrix;
import org.jspecify.annotations.Nullable;

/** Where every reader puts its values: scales and thresholds them, and refuses the unusable. */
final class Cells {
  /** Names the place in the file of the cell being set. */
  interface Places {
    String of(int row, int column);
  }

  private final Source source;
  private final boolean thresholded;
  private final double threshold;
  private Matrix.Builder builder = Matrix.builder();
  private @Nullable Places places;
  private String furtherAdvice = "";
  private double[] maxima = new double[0];
  private boolean measuring;
  private boolean scaling;
  private boolean sparse;
  private long nonZero;

  Cells(Source source) {
    this.source = source;
    Double given = source.options.threshold;
    thresholded = given != null;
    threshold = given == null ? 0 : given;
  }

  /** Makes the next pass over the file only find each column's largest value. */
  void measureColumns() {
    measuring = true;
  }

  /** Makes the next pass divide by what was measured. */
  void scaleColumns() {
    measuring = false;
    scaling = true;
  }

  /** Sets how a refusal names its place, and what it advises beside the options for numbers. */
  void explainWith(Places places, String furtherAdvice) {
    this.places = places;
    this.furtherAdvice = furtherAdvice;
  }

  /** Declares that zeros will not be set, which rules out a threshold that makes ones of them. */
  void expectSparse() {
    sparse = true;
    if (threshold < 0) {
      throw source.error(
          "a threshold below 0 would make a one of every unlisted cell. Give 0 or more.");
    }
  }

  /** Sets a cell to a number from the file, and returns what the matrix holds for it. */
  double set(int row, int column, double value) {
    double converted = Double.isNaN(value) ? value : convert(row, column, value);
    if (converted != 0) {
      builder.set(row, column, converted);
      nonZero++;
    }
    return converted;
  }

  /** Sets a cell to a value that no option converts, such as a yes or a category. */
  void mark(int row, int column, double value) {
    builder.set(row, column, value);
  }

  private double convert(int row, int column, double value) {
    if (measuring) {
      if (column >= maxima.length) {
        maxima = Arrays.copyOf(maxima, Math.max(column + 1, 2 * maxima.length));
      }
      maxima[column] = Math.max(maxima[column], value);
      return 0;
    }
    double scaled = scaling && value > 0 ? value / maxima[column] : value;
    if (thresholded) {
      return scaled > threshold ? 1 : 0;
    }
    if (scaled >= 0 && scaled <= 1) {
      return scaled;
    }
    throw refusal(row, column, value);
  }

  private InputException refusal(int row, int column, double value) {
    boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
    return source.errorAt(
        places == null ? "row " + (row + 1) + ", column " + (column + 1) : places.of(row, column),
        (whole ? Long.toString((long) value) : Double.toString(value))
            + " is not a value from 0 to 1. Correct it, or give --threshold T (above T is 1)"
            + (value > 1 && !scaling ? " or --scale column-max." : ".")
            + furtherAdvice);
  }

  /** Forgets the cells that were set. */
  void clear() {
    builder = Matrix.builder();
    nonZero = 0;
  }

  /** Returns the matrix of the cells that were set, and forgets them. */
  Matrix build(int rows, int columns) {
    if (rows == 0 || columns == 0) {
      throw source.error("the matrix is empty. Give at least one row and one column of data.");
    }
    Matrix matrix = builder.build(rows, columns);
    if (sparse && matrix.firstEntry(rows) < nonZero) {
      source.note("Some cells are listed more than once. Their values were not added up.");
    }
    clear();
    return matrix;
  }
}
