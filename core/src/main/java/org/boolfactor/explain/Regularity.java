package org.boolfactor.explain;

import java.util.Arrays;
import org.boolfactor.explain.WrongCell.Kind;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Matrix;

/**
 * How often each row departs from its factors, apart from the one exception that is being judged. A
 * row's few cells say little, so its rate is drawn towards that of its closest group of peers, and
 * a group's towards that of the matrix.
 */
final class Regularity {
  /** How many exceptions the wider rate is worth, beside those that were seen. */
  private static final double PRIOR_WEIGHT = 0.5;

  private final double[] extraRates;
  private final double[] lackingRates;
  private final long exceptions;

  Regularity(Matrix x, Factors factors, Peers peers) {
    int[] extra = new int[x.rows()];
    int[] lacking = new int[x.rows()];
    int[] covered = new int[x.rows()];
    int[] uncovered = new int[x.rows()];
    long[] product = new long[BitMatrix.wordsFor(x.columns())];
    for (int row = 0; row < x.rows(); row++) {
      factors.columnSets().unite(factors.rowSets(), row, product);
      for (long word : product) {
        covered[row] += Long.bitCount(word);
      }
      uncovered[row] = x.columns() - covered[row];
      for (int entry = x.firstEntry(row); entry < x.firstEntry(row + 1); entry++) {
        int column = x.entryColumn(entry);
        boolean isCovered = (product[column >>> 6] >>> column & 1) != 0;
        if (Double.isNaN(x.entryValue(entry))) {
          (isCovered ? covered : uncovered)[row]--;
        } else if (x.entryValue(entry) > 0.5) {
          lacking[row] -= isCovered ? 1 : 0;
          extra[row] += isCovered ? 0 : 1;
        }
      }
      lacking[row] += covered[row];
    }
    extraRates = rates(extra, uncovered, peers);
    lackingRates = rates(lacking, covered, peers);
    exceptions = sum(extra) + sum(lacking);
  }

  long exceptions() {
    return exceptions;
  }

  /** Returns the rate of a kind of exception in a row that has one. */
  double rate(int row, Kind kind) {
    return (kind == Kind.EXTRA ? extraRates : lackingRates)[row];
  }

  private static double[] rates(int[] wrong, int[] cells, Peers peers) {
    long[] wrongInGroup = new long[peers.groups()];
    long[] cellsInGroup = new long[peers.groups()];
    for (int row = 0; row < wrong.length; row++) {
      for (int group : peers.groupsOf(row)) {
        wrongInGroup[group] += wrong[row];
        cellsInGroup[group] += cells[row];
      }
    }
    double overall = rateOfOthers(sum(wrong), sum(cells), 0.5);
    double[] rates = new double[wrong.length];
    for (int row = 0; row < wrong.length; row++) {
      if (wrong[row] > 0) {
        int group = peers.closestGroupOf(row);
        double ofPeers = rateOfOthers(wrongInGroup[group], cellsInGroup[group], overall);
        rates[row] = rateOfOthers(wrong[row], cells[row], ofPeers);
      }
    }
    return rates;
  }

  private static double rateOfOthers(long wrong, long cells, double widerRate) {
    return (wrong - 1 + PRIOR_WEIGHT) / (cells - 1 + PRIOR_WEIGHT / widerRate);
  }

  private static long sum(int[] counts) {
    return Arrays.stream(counts).asLongStream().sum();
  }
}
