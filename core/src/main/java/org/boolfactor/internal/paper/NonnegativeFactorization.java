package org.boolfactor.internal.paper;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.boolfactor.backend.Deadline;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.matrix.Matrix;

/**
 * NMF by hierarchical alternating least squares (HALS) from a uniform random start, binarised as in
 * the paper. An iteration costs O(entries r + (m + n) r^2). A missing cell counts as one half.
 */
final class NonnegativeFactorization {
  private static final int MOST_ITERATIONS = 200;
  private static final double SETTLED = 1e-5;
  private static final double TINY = 1e-12;
  private static final int STEPS_PER_CHECK = 1 << 20;
  private static final double STEPS_PER_SECOND = 1e9;
  private static final double GRACE_SECONDS = 0.2;

  /** Getting, drawing and cutting a value of W or H takes about as long as this many steps. */
  private static final int STEPS_PER_VALUE = 100;

  private final Matrix x;
  private final int rank;
  private final Deadline deadline;
  private final int linesPerCheck;
  private final double[][] w;
  private final double[][] h;

  private NonnegativeFactorization(Matrix x, int rank, SplittableRandom random, Deadline deadline) {
    this.x = x;
    this.rank = rank;
    this.deadline = deadline;
    this.linesPerCheck = 1 + STEPS_PER_CHECK / rank / rank;
    this.w = uniform(x.rows(), random);
    this.h = uniform(x.columns(), random);
  }

  /** Returns whether each of some threads has the memory for it, and the time for an iteration. */
  static boolean isAffordable(Matrix x, int rank, int threads, Deadline deadline) {
    double values = ((double) x.rows() + x.columns()) * rank;
    double bytes = (2 * values + (double) rank * rank) * Double.BYTES * threads;
    double seconds = values * (rank + STEPS_PER_VALUE) / STEPS_PER_SECOND;
    return bytes < 0.75 * (double) Runtime.getRuntime().maxMemory()
        && deadline
            .remaining()
            .map(left -> seconds < GRACE_SECONDS + left.toMillis() / 1e3)
            .orElse(true);
  }

  /** Returns W, scaled so that each factor's sides peak equally and cut at a random threshold. */
  static BitMatrix rowSets(Matrix x, int rank, SplittableRandom random, Deadline deadline) {
    NonnegativeFactorization nmf = new NonnegativeFactorization(x, rank, random, deadline);
    nmf.optimize();
    return nmf.binarise(random.nextDouble(0.3, 0.7));
  }

  /** Draws entries small enough that the first product is about the size of the data. */
  private double[][] uniform(int lines, SplittableRandom random) {
    double size = Math.sqrt((x.firstEntry(x.rows()) + 1.0) / x.rows() / x.columns() / rank);
    double[][] side = new double[lines][rank];
    for (double[] line : side) {
      Arrays.setAll(line, k -> size * random.nextDouble());
    }
    return side;
  }

  private void optimize() {
    double[][] rowProducts = new double[x.rows()][rank];
    double[][] columnProducts = new double[x.columns()][rank];
    for (int iteration = 0; iteration < MOST_ITERATIONS && !deadline.hasPassed(); iteration++) {
      multiply(h, rowProducts, true);
      update(w, rowProducts, gram(h));
      multiply(w, columnProducts, false);
      if (update(h, columnProducts, gram(w)) < SETTLED) {
        return;
      }
    }
  }

  /** Computes X, or its transpose, times a side. */
  private void multiply(double[][] side, double[][] products, boolean byRow) {
    for (double[] product : products) {
      Arrays.fill(product, 0);
    }
    for (int row = 0; row < x.rows() && inTime(row); row++) {
      for (int entry = x.firstEntry(row); entry < x.firstEntry(row + 1); entry++) {
        int column = x.entryColumn(entry);
        double value = Double.isNaN(x.entryValue(entry)) ? 0.5 : x.entryValue(entry);
        addTimes(products[byRow ? row : column], value, side[byRow ? column : row]);
      }
    }
  }

  private double[][] gram(double[][] side) {
    double[][] gram = new double[rank][rank];
    for (int line = 0; line < side.length && inTime(line); line++) {
      for (int k = 0; k < rank; k++) {
        if (side[line][k] > TINY) {
          addTimes(gram[k], side[line][k], side[line]);
        }
      }
    }
    return gram;
  }

  /** Minimises over each entry of a side in turn, and returns the relative squared change. */
  private double update(double[][] side, double[][] products, double[][] gram) {
    double change = 0;
    double size = TINY;
    for (int line = 0; line < side.length && inTime(line); line++) {
      double[] values = side[line];
      for (int k = 0; k < rank; k++) {
        double slope = products[line][k];
        for (int l = 0; l < rank; l++) {
          slope -= gram[k][l] * values[l];
        }
        double next = Math.max(TINY, values[k] + slope / Math.max(TINY, gram[k][k]));
        change += (next - values[k]) * (next - values[k]);
        size += next * next;
        values[k] = next;
      }
    }
    return change / size;
  }

  private BitMatrix binarise(double threshold) {
    BitMatrix.Builder rowSets = BitMatrix.builder(rank, w.length);
    double[] scales = peaks(h);
    double[] peaksOfW = peaks(w);
    Arrays.setAll(scales, k -> Math.sqrt(scales[k] / peaksOfW[k]));
    for (int row = 0; row < w.length; row++) {
      for (int k = 0; k < rank; k++) {
        if (w[row][k] * scales[k] > threshold) {
          rowSets.set(k, row);
        }
      }
    }
    return rowSets.build();
  }

  private boolean inTime(int line) {
    return (line + 1) % linesPerCheck != 0 || !deadline.hasPassed();
  }

  private double[] peaks(double[][] side) {
    double[] peaks = new double[rank];
    for (double[] line : side) {
      for (int k = 0; k < rank; k++) {
        peaks[k] = Math.max(peaks[k], line[k]);
      }
    }
    return peaks;
  }

  private static void addTimes(double[] sum, double factor, double[] term) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += factor * term[k];
    }
  }
}
