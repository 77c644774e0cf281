package org.boolfactor.explain;

import java.util.Arrays;
import java.util.BitSet;
import org.boolfactor.explain.WrongCell.Kind;
import org.boolfactor.matrix.Matrix;

/**
 * How often each row departs from its factors, apart from the one exception that is being judged. A
 * row's few cells say little, so its rate is drawn towards that of its smallest group of peers, and
 * a group's towards that of the matrix.
 */
final class Regularity {
  /** How many exceptions the wider rate is worth, beside those that were seen. */
  private static final double PRIOR_WEIGHT = 0.5;

  private final double[] extraRates;
  private final double[] lackingRates;
  private final BitSet irregularColumns = new BitSet();
  private final long exceptions;

  Regularity(Matrix x, ColumnScan scan, PeerGroups groups) {
    int[] extra = new int[x.rows()];
    int[] lacking = new int[x.rows()];
    int[] covered = new int[x.rows()];
    int[] missing = new int[x.rows()];
    for (int column = 0; column < x.columns(); column++) {
      scan.open(column);
      scan.forEach(scan.missing, row -> missing[row]++);
      scan.forEach(scan.covered, row -> covered[row]++);
      scan.forEach(scan.wrong, row -> (scan.kindAt(row) == Kind.EXTRA ? extra : lacking)[row]++);
      irregularColumns.set(column, scan.count(scan.wrong) > 0);
    }
    int[] uncovered = new int[x.rows()];
    Arrays.setAll(uncovered, row -> x.columns() - covered[row] - missing[row]);
    extraRates = rates(extra, uncovered, groups);
    lackingRates = rates(lacking, covered, groups);
    exceptions = sum(extra) + sum(lacking);
  }

  long exceptions() {
    return exceptions;
  }

  /** Returns the columns that have an exception, ascending. */
  int[] irregularColumns() {
    return irregularColumns.stream().toArray();
  }

  /** Returns the rate of a kind of exception in a row that has one. */
  double rate(int row, Kind kind) {
    return (kind == Kind.EXTRA ? extraRates : lackingRates)[row];
  }

  private static double[] rates(int[] wrong, int[] cells, PeerGroups groups) {
    long[] wrongInGroup = new long[groups.count()];
    long[] cellsInGroup = new long[groups.count()];
    for (int row = 0; row < wrong.length; row++) {
      for (int group : groups.of(row)) {
        wrongInGroup[group] += wrong[row];
        cellsInGroup[group] += cells[row];
      }
    }
    double overall = rateOfOthers(sum(wrong), sum(cells), 0.5);
    double[] rates = new double[wrong.length];
    for (int row = 0; row < wrong.length; row++) {
      if (wrong[row] > 0) {
        int group = groups.smallestOf(row);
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
