package org.boolfactor.run;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Fit;
import org.boolfactor.matrix.Matrix;

/**
 * A matrix with some of its known cells hidden, to see how well factors of the rest predict them.
 * Zeros are hidden as often as ones, and every row gives up the same share. A value above one half
 * counts as a one.
 */
public final class Holdout {
  /** What a stored cell takes while the matrix is built and searched. */
  private static final int BYTES_PER_ENTRY = 64;

  private final Matrix whole;
  private final Matrix visible;

  private Holdout(Matrix whole, Matrix visible) {
    this.whole = whole;
    this.visible = visible;
  }

  /**
   * Hides a share of the known cells, chosen by a seed.
   *
   * @throws IllegalArgumentException if that is none of them or all, or too many for the memory
   */
  public static Holdout of(Matrix x, double share, long seed) {
    long known = (long) x.rows() * x.columns() - x.missing();
    checkShare(x, share, known);
    SplittableRandom random = new SplittableRandom(seed);
    Matrix.Builder cells = Matrix.builder();
    BitSet unknown = new BitSet(x.columns());
    long knownSoFar = 0;
    long hidden = 0;
    for (int row = 0; row < x.rows(); row++) {
      unknown.clear();
      for (int entry = x.firstEntry(row); entry < x.firstEntry(row + 1); entry++) {
        cells.set(row, x.entryColumn(entry), x.entryValue(entry));
        unknown.set(x.entryColumn(entry), Double.isNaN(x.entryValue(entry)));
      }
      knownSoFar += x.columns() - unknown.cardinality();
      while (hidden < Math.round(share * (double) knownSoFar)) {
        int column = random.nextInt(x.columns());
        if (!unknown.get(column)) {
          unknown.set(column);
          cells.set(row, column, Matrix.MISSING);
          hidden++;
        }
      }
    }
    Matrix visible = cells.build(x.rows(), x.columns());
    visible = x.hasRowLabels() ? visible.withRowLabels(x.rowLabels()) : visible;
    return new Holdout(
        x, x.hasColumnLabels() ? visible.withColumnLabels(x.columnLabels()) : visible);
  }

  private static void checkShare(Matrix x, double share, long known) {
    if (!(share > 0 && share < 1)) {
      throw new IllegalArgumentException(
          "A holdout share of %s is out of range: give one between 0 and 1, such as 0.1."
              .formatted(share));
    }
    long hidden = Math.round(share * (double) known);
    if (hidden == 0 || hidden == known) {
      throw new IllegalArgumentException(
          "A holdout share of %s hides %s of the %s known cells: give one that hides some and leaves some."
              .formatted(share, hidden, known));
    }
    long room =
        Math.min(1 << 30, Runtime.getRuntime().maxMemory() / BYTES_PER_ENTRY)
            - x.firstEntry(x.rows());
    if (hidden > room) {
      throw new IllegalArgumentException(
          "A holdout share of %s hides %s cells of this %s, zeros too, but there is memory for %s: give a smaller share, or more memory with -Xmx."
              .formatted(share, hidden, x, Math.max(0, room)));
    }
  }

  /** Returns the matrix to factorize, in which the hidden cells are missing. */
  public Matrix visible() {
    return visible;
  }

  /** Scores factors of the visible matrix on the hidden cells. */
  public HoldoutScore score(Factors factors) {
    long wrong = wrongCells(whole, factors) - wrongCells(visible, factors);
    Factors majority = columnMajority();
    long wrongByMajority = wrongCells(whole, majority) - wrongCells(visible, majority);
    long cells = visible.missing() - whole.missing();
    return new HoldoutScore(
        cells,
        (double) (cells - wrong) / (double) cells,
        (double) (cells - wrongByMajority) / (double) cells);
  }

  private static long wrongCells(Matrix x, Factors factors) {
    Fit fit = Fit.of(x, factors);
    return fit.falsePositives() + fit.falseNegatives();
  }

  /** Returns the one factor that covers the columns with more visible ones than zeros. */
  private Factors columnMajority() {
    long[] votes = new long[visible.columns()];
    for (int entry = 0; entry < visible.firstEntry(visible.rows()); entry++) {
      double value = visible.entryValue(entry);
      votes[visible.entryColumn(entry)] += Double.isNaN(value) ? 1 : value > 0.5 ? 2 : 0;
    }
    BitMatrix.Builder rows = BitMatrix.builder(1, visible.rows());
    IntStream.range(0, visible.rows()).forEach(row -> rows.set(0, row));
    BitMatrix.Builder columns = BitMatrix.builder(1, votes.length);
    IntStream.range(0, votes.length)
        .filter(column -> votes[column] > visible.rows())
        .forEach(column -> columns.set(0, column));
    return new Factors(rows.build(), columns.build());
  }
}
