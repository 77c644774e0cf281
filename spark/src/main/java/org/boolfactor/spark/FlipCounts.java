package org.boolfactor.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.matrix.ErrorCosts;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Matrix;

/**
 * What each cell of H is worth while W stays as it is, summed over any number of rows in 16 bytes a
 * cell.
 *
 * <p>Cell (k, j) of H decides cell (i, j) of the product if row i has factor k and none of its
 * other factors has column j. Setting it costs what covering the cells that it decides costs. All
 * sums are integers, so the order in which tasks end cannot change them.
 */
final class FlipCounts implements Serializable {
  private static final long serialVersionUID = 1;
  private static final double UNITS_PER_COST = 1e6;

  /** By factor and column, the zeros that are decided. */
  private final long[][] zeros;

  /** By factor and column, what covering the other decided cells costs, in units. */
  private final long[][] listed;

  FlipCounts(Matrix x, Factors factors, ErrorCosts costs) {
    zeros = new long[factors.rank()][x.columns()];
    listed = new long[factors.rank()][x.columns()];
    int[][] columnsOf = new int[factors.rank()][];
    Arrays.setAll(columnsOf, factors::columnsOf);
    for (int factor = 0; factor < factors.rank(); factor++) {
      Arrays.fill(zeros[factor], factors.rowSets().count(factor));
    }
    BitSet[] factorsOf = factors.rowSets().rowsByColumn();
    int[] covers = new int[x.columns()];
    int[] covered = new int[x.columns()];
    for (int row = 0; row < x.rows(); row++) {
      BitSet own = factorsOf[row];
      int size = 0;
      for (int k = own.nextSetBit(0); k >= 0; k = own.nextSetBit(k + 1)) {
        for (int column : columnsOf[k]) {
          if (covers[column]++ == 0) {
            covered[size++] = column;
          }
        }
      }
      for (int k = own.nextSetBit(0); k >= 0; k = own.nextSetBit(k + 1)) {
        for (int i = 0; i < size; i++) {
          zeros[k][covered[i]] -= decides(factors, k, covered[i], covers) ? 0 : 1;
        }
        for (int entry = x.firstEntry(row); entry < x.firstEntry(row + 1); entry++) {
          int column = x.entryColumn(entry);
          if (decides(factors, k, column, covers)) {
            zeros[k][column]--;
            listed[k][column] += units(x.entryValue(entry), costs);
          }
        }
      }
      for (int i = 0; i < size; i++) {
        covers[covered[i]] = 0;
      }
    }
  }

  /** Adds the counts of other rows to these, and returns these. */
  FlipCounts add(FlipCounts more) {
    for (int factor = 0; factor < zeros.length; factor++) {
      for (int column = 0; column < zeros[factor].length; column++) {
        zeros[factor][column] += more.zeros[factor][column];
        listed[factor][column] += more.listed[factor][column];
      }
    }
    return this;
  }

  /**
   * Makes the best flip in each column of H, where one gains. Columns do not affect each other, so
   * the cost falls by the sum of the gains; two flips in one column could raise it.
   */
  BitMatrix improve(BitMatrix columnSets, ErrorCosts costs) {
    long[][] words = new long[zeros.length][];
    Arrays.setAll(words, columnSets::words);
    for (int column = 0; column < columnSets.columns(); column++) {
      int best = -1;
      double most = 0;
      for (int factor = 0; factor < zeros.length; factor++) {
        double cost = (double) listed[factor][column];
        if (zeros[factor][column] > 0) {
          cost +=
              (double) zeros[factor][column] * Math.rint(costs.falsePositive() * UNITS_PER_COST);
        }
        double gain = columnSets.get(factor, column) ? cost : -cost;
        if (gain > most) {
          best = factor;
          most = gain;
        }
      }
      if (best >= 0) {
        words[best][column / Long.SIZE] ^= 1L << column;
      }
    }
    return BitMatrix.ofWords(words, columnSets.columns());
  }

  private static boolean decides(Factors factors, int factor, int column, int[] covers) {
    return covers[column] == (factors.columnSets().get(factor, column) ? 1 : 0);
  }

  private static long units(double value, ErrorCosts costs) {
    return Double.isNaN(value)
        ? 0
        : Math.round(UNITS_PER_COST * (costs.of(value, true) - costs.of(value, false)));
  }
}
