package org.boolfactor.internal.rank;

import java.util.stream.IntStream;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Fit;
import org.boolfactor.matrix.Matrix;

/**
 * The bits that it takes to send a matrix as factors and their errors.
 *
 * <p>Every set is sent as its size and then its index among the sets of that size: each factor's
 * rows and columns, the false positives among the covered cells, and the false negatives among the
 * others. This is the typed XOR code of Miettinen and Vreeken, "MDL4BMF" (2014). Missing cells are
 * not sent, and a value above one half counts as a one.
 */
final class DescriptionLength {
  private final long known;
  private final long ones;
  private final double emptyFactor;

  DescriptionLength(Matrix x) {
    known = (long) x.rows() * x.columns() - x.missing();
    ones =
        IntStream.range(0, x.firstEntry(x.rows()))
            .filter(entry -> x.entryValue(entry) > 0.5)
            .count();
    emptyFactor = subset(x.rows(), 0) + subset(x.columns(), 0);
  }

  double ofEmptyFactors(int count) {
    return count * emptyFactor;
  }

  double of(Factors factors, Fit fit) {
    long covered = ones - fit.falseNegatives() + fit.falsePositives();
    // In a matrix of only ones, "every cell is wrong" would take almost no bits and make rank 0 the
    // best. So there each false negative gets a high price.
    double bits =
        subset(covered, fit.falsePositives())
            + (ones == known
                ? (double) fit.falseNegatives() * Long.SIZE
                : subset(known - covered, fit.falseNegatives()));
    for (int factor = 0; factor < factors.rank(); factor++) {
      bits += subset(factors.rows(), factors.rowSets().count(factor));
      bits += subset(factors.columns(), factors.columnSets().count(factor));
    }
    return bits;
  }

  /** Returns the bits for some k of n things. */
  static double subset(long n, long k) {
    return (logFactorial(n + 1) - logFactorial(k) - logFactorial(n - k)) / StrictMath.log(2);
  }

  /** Stirling's series, which is off by less than 0.003. */
  private static double logFactorial(long count) {
    double n = (double) count;
    return count < 2
        ? 0
        : n * StrictMath.log(n) - n + StrictMath.log(2 * Math.PI * n) / 2 + 1 / (12 * n);
  }
}
