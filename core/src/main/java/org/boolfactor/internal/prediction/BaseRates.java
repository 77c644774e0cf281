package org.boolfactor.internal.prediction;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.boolfactor.matrix.Matrix;

/**
 * What can be said of a cell without factors: its column's share of ones, at odds raised or lowered
 * by how many more ones its row has than those shares expect.
 *
 * <p>Both are shrunk by adding imagined cells at the expected rate, the more of them the less the
 * lines differ beyond chance (empirical Bayes, by moments). It takes two passes over the entries. A
 * value above one half counts as a one.
 */
public final class BaseRates {
  private static final double MOST_IMAGINED_CELLS = 1e9;

  /** The known cells of a line, with the mean and the variance of its number of ones. */
  private record Tally(double known, double ones, double expected, double variance) {
    Tally without(boolean one, double rate) {
      return new Tally(known - 1, ones - (one ? 1 : 0), expected - rate, variance);
    }
  }

  private final double overall;
  private final Tally[] columns;
  private final Tally[] rows;
  private final double imaginedInColumn;
  private final double imaginedInRow;
  private final double[] columnRates;
  private final int[] commonestFirst;

  public BaseRates(Matrix x) {
    int[] ones = new int[x.columns()];
    int[] missing = new int[x.columns()];
    for (int entry = 0; entry < x.firstEntry(x.rows()); entry++) {
      ones[x.entryColumn(entry)] += x.entryValue(entry) > 0.5 ? 1 : 0;
      missing[x.entryColumn(entry)] += Double.isNaN(x.entryValue(entry)) ? 1 : 0;
    }
    double known = (double) x.rows() * x.columns() - Arrays.stream(missing).sum();
    overall = (Arrays.stream(ones).sum() + 1) / (known + 2);
    columns = new Tally[x.columns()];
    Arrays.setAll(columns, j -> columnTally(x.rows() - missing[j], ones[j]));
    imaginedInColumn = imaginedCells(columns);
    columnRates = Arrays.stream(columns).mapToDouble(this::columnRate).toArray();
    double expected = Arrays.stream(columnRates).sum();
    double variance = Arrays.stream(columnRates).map(rate -> rate * (1 - rate)).sum();
    rows = new Tally[x.rows()];
    Arrays.setAll(rows, row -> rowTally(x, row, expected, variance));
    imaginedInRow = imaginedCells(rows);
    commonestFirst =
        IntStream.range(0, x.columns())
            .boxed()
            .sorted(Comparator.comparingDouble(j -> -columnRates[j]))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  private Tally columnTally(int known, int ones) {
    return new Tally(known, ones, known * overall, known * overall * (1 - overall));
  }

  /** Takes the row's missing cells off the sums for a whole row. */
  private Tally rowTally(Matrix x, int row, double expected, double variance) {
    int known = x.columns();
    int ones = 0;
    for (int entry = x.firstEntry(row); entry < x.firstEntry(row + 1); entry++) {
      ones += x.entryValue(entry) > 0.5 ? 1 : 0;
      if (Double.isNaN(x.entryValue(entry))) {
        double rate = columnRates[x.entryColumn(entry)];
        known--;
        expected -= rate;
        variance -= rate * (1 - rate);
      }
    }
    return new Tally(known, ones, expected, variance);
  }

  private double imaginedCells(Tally[] lines) {
    double excess = 0;
    double excessPerSpread = 0;
    for (Tally line : lines) {
      if (line.known > 1) {
        excess += (line.ones - line.expected) * (line.ones - line.expected) - line.variance;
        excessPerSpread += line.variance * line.variance * (1 - 1 / line.known);
      }
    }
    double cells = excessPerSpread / (excess * overall * (1 - overall)) - 1;
    return excess > 0 ? Math.min(MOST_IMAGINED_CELLS, Math.max(1, cells)) : MOST_IMAGINED_CELLS;
  }

  private double columnRate(Tally column) {
    return (column.ones + imaginedInColumn * overall) / (column.known + imaginedInColumn);
  }

  private double rate(Tally row, double columnRate) {
    double ones = imaginedInRow * overall;
    double zeros = imaginedInRow - ones;
    double forOne = columnRate * (row.ones + ones) / (row.expected + ones);
    double forZero =
        (1 - columnRate) * (row.known - row.ones + zeros) / (row.known - row.expected + zeros);
    return forOne / (forOne + forZero);
  }

  /** Returns the probability that a cell is one. */
  public double of(int row, int column) {
    return rate(rows[row], columnRates[column]);
  }

  /** Returns the probability that a known cell would get for its value if it were missing. */
  double leftOut(KnownCell cell) {
    double one =
        rate(
            rows[cell.row()].without(cell.one(), columnRates[cell.column()]),
            columnRate(columns[cell.column()].without(cell.one(), overall)));
    return cell.one() ? one : 1 - one;
  }

  /** Returns the columns in which a row is more likely one than zero. */
  public IntStream likelyOnes(int row) {
    return Arrays.stream(commonestFirst).takeWhile(column -> of(row, column) > 0.5);
  }

  public boolean knowsRow(int row) {
    return rows[row].known > 0;
  }

  public boolean knowsColumn(int column) {
    return columns[column].known > 0;
  }
}
