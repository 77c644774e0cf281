package org.boolfactor.internal.bound;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * A sum of inequalities that each say: of these cells, at least so many are wrong. The load of a
 * cell is the number of them that it is in. Its price rises steeply with its load, which steers
 * later inequalities to other cells, as multiplicative weights do in fractional packing.
 */
final class CellLoads {
  /** A higher power spreads the load more evenly, and settles for smaller sets to do so. */
  private static final double STEEPNESS = 7;

  private final Submatrix cells;
  private final int columns;
  private final double unit;
  private final int[] loads;
  private final double[] prices;
  private long wrong;

  CellLoads(Submatrix cells) {
    this.cells = cells;
    this.columns = cells.columns();
    this.loads = new int[cells.rows() * columns];
    this.unit = Math.max(1, IntStream.range(0, loads.length).map(c -> -cost(c)).max().orElse(1));
    this.prices = new double[loads.length];
    Arrays.setAll(prices, this::computePrice);
  }

  int rows() {
    return cells.rows();
  }

  int columns() {
    return columns;
  }

  /** Returns what covering a cell adds, with the cells numbered row by row. */
  int cost(int cell) {
    return cells.cost(cell / columns, cell % columns);
  }

  double price(int cell) {
    return prices[cell];
  }

  /** Returns the price of a zero, and infinity for any other cell. */
  double priceAsZero(int row, int column) {
    return cells.cost(row, column) > 0 ? prices[row * columns + column] : Double.POSITIVE_INFINITY;
  }

  /** Adds that at least so many of some distinct cells are wrong. */
  void add(int[] some, int leastWrong) {
    wrong += leastWrong;
    for (int cell : some) {
      loads[cell]++;
      prices[cell] = computePrice(cell);
    }
  }

  /**
   * Returns the least cost of wrong cells that meet the summed inequality, if they may be split.
   */
  long bound() {
    Comparator<Integer> cheapestFirst =
        (a, b) ->
            Long.compare((long) Math.abs(cost(a)) * loads[b], (long) Math.abs(cost(b)) * loads[a]);
    long bound = 0;
    long left = wrong;
    for (int cell :
        IntStream.range(0, loads.length)
            .filter(cell -> loads[cell] > 0)
            .boxed()
            .sorted(cheapestFirst)
            .toList()) {
      long taken = Math.min(left, loads[cell]);
      bound += (Math.abs(cost(cell)) * taken + loads[cell] - 1) / loads[cell];
      left -= taken;
    }
    return bound;
  }

  private double computePrice(int cell) {
    double capacity = Math.max(1, Math.abs(cost(cell))) / unit;
    return StrictMath.pow(1 + loads[cell] / capacity, STEEPNESS) / capacity;
  }
}
