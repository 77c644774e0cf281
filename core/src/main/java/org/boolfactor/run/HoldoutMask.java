package org.boolfactor.run;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.boolfactor.matrix.Matrix;

/**
 * Chooses the cells of a {@link Holdout}.
 *
 * <p>A hidden zero has to be stored, so the share of a large sparse matrix would make it dense.
 * There each column gives up its zeros at a rate of its own, and they are weighted up again in the
 * score. The rate grows with the column's entries, since that is where factors make their mistakes.
 */
final class HoldoutMask {
  /** What a stored cell takes while the matrix is built and searched. */
  private static final int BYTES_PER_ENTRY = 64;

  /** A sample has about this many zeros, or as many as the matrix has entries if that is more. */
  private static final double SAMPLED_ZEROS = 1_000_000;

  private final Matrix x;
  private final double share;
  private final boolean samplesZeros;
  private final double[] zeroRates;

  HoldoutMask(Matrix x, double share) {
    if (!(share > 0 && share < 1)) {
      throw new IllegalArgumentException(
          "A holdout share of %s is out of range: give one between 0 and 1, such as 0.1."
              .formatted(share));
    }
    this.x = x;
    this.share = share;
    int entries = x.firstEntry(x.rows());
    double sample = Math.max(SAMPLED_ZEROS, entries);
    samplesZeros = share * ((double) x.rows() * x.columns() - entries) > 2 * sample;
    int[] inColumn = new int[x.columns()];
    for (int entry = 0; entry < entries; entry++) {
      inColumn[x.entryColumn(entry)]++;
    }
    zeroRates =
        Arrays.stream(inColumn)
            .mapToDouble(count -> (count / (entries + 1.0) + 1.0 / x.columns()) / 2)
            .map(part -> samplesZeros ? Math.min(share, part * sample / x.rows()) : share)
            .toArray();
    checkCount(Math.round(share * entries + sample));
  }

  private void checkCount(long ifSampled) {
    long known = (long) x.rows() * x.columns() - x.missing();
    long hidden = samplesZeros ? ifSampled : Math.round(share * (double) known);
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

  boolean samplesZeros() {
    return samplesZeros;
  }

  /** Returns how many zeros a hidden zero of a column stands for. */
  double zeroWeight(int column) {
    return share / zeroRates[column];
  }

  /** Returns the matrix with the chosen cells missing. */
  Matrix visible(SplittableRandom random) {
    return Prediction.labelledLike(x, samplesZeros ? hideSample(random) : hideEvenly(random));
  }

  private Matrix.Builder hideEvenly(SplittableRandom random) {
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
    return cells;
  }

  private Matrix.Builder hideSample(SplittableRandom random) {
    Matrix.Builder cells = Matrix.builder();
    for (int row = 0; row < x.rows(); row++) {
      for (int entry = x.firstEntry(row); entry < x.firstEntry(row + 1); entry++) {
        boolean hidden = random.nextDouble() < share;
        cells.set(row, x.entryColumn(entry), hidden ? Matrix.MISSING : x.entryValue(entry));
      }
    }
    for (int column = 0; column < x.columns(); column++) {
      double meanGap = -1 / Math.log1p(-zeroRates[column]);
      double row = -1;
      while ((row += 1 + Math.floor(meanGap * random.nextExponential())) < x.rows()) {
        if (x.get((int) row, column) == 0) {
          cells.set((int) row, column, Matrix.MISSING);
        }
      }
    }
    return cells;
  }
}
