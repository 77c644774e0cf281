package org.boolfactor.internal.run;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.matrix.ErrorCosts;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Fit;
import org.boolfactor.matrix.Matrix;

/** The user's matrix beside its {@link Instance}, and the way back from objectives to costs. */
public final class Target {
  private final Matrix matrix;
  private final CostScale scale;
  private final Instance instance;
  private final long floor;
  private final double emptyCost;
  private final double leastCost;

  public Target(Matrix matrix, ErrorCosts costs) {
    this.matrix = matrix;
    this.scale = CostScale.of(matrix, costs);
    this.instance = Instance.of(matrix, scale);
    this.floor = instance.floor();
    this.emptyCost =
        scale.exact() ? 0 : fit(Factors.empty(matrix.rows(), matrix.columns(), 0)).cost();
    this.leastCost = scale.exact() ? 0 : leastCost(matrix, costs);
  }

  private static double leastCost(Matrix x, ErrorCosts costs) {
    return IntStream.range(0, x.firstEntry(x.rows()))
        .mapToDouble(x::entryValue)
        .filter(value -> !Double.isNaN(value))
        .map(value -> Math.min(costs.of(value, true), costs.of(value, false)))
        .reduce(0, Double::sum);
  }

  /** Returns whether each cell costs as little as it can. */
  public boolean isIdeal(Fit fit) {
    return fit.cost() <= leastCost;
  }

  public Matrix matrix() {
    return matrix;
  }

  public Instance instance() {
    return instance;
  }

  /** Returns the objective that no factors of any rank are below. */
  public long floor() {
    return floor;
  }

  /** Returns whether objectives stand for costs exactly, and not just from below. */
  public boolean isExact() {
    return scale.exact();
  }

  /** Returns the cost that an objective stands for; if not exact, a little less. */
  public double cost(long objective) {
    return isExact()
        ? (double) (objective - floor) / scale.perUnit()
        : Math.max(0, emptyCost + (double) objective / scale.perUnit());
  }

  public Fit fit(Factors factors) {
    return Fit.of(matrix, factors, scale.costs());
  }

  /** Returns the factors without the rows in which they cover a forbidden zero. */
  public Factors permitted(Factors factors) {
    if (!scale.costs().forbidsFalsePositives()) {
      return factors;
    }
    BitMatrix.Builder rowSets = BitMatrix.builder(factors.rank(), factors.rows());
    for (int factor = 0; factor < factors.rank(); factor++) {
      int[] columns = factors.columnsOf(factor);
      for (int row : factors.rowsOf(factor)) {
        if (Arrays.stream(columns).allMatch(column -> matrix.get(row, column) != 0)) {
          rowSets.set(factor, row);
        }
      }
    }
    return new Factors(rowSets.build(), factors.columnSets());
  }

  /** Returns a user's factors, checked against the matrix and filled up with empty ones. */
  public Factors accept(Factors given, int rank) {
    if (given.rows() != matrix.rows() || given.columns() != matrix.columns()) {
      throw new IllegalArgumentException(
          "The factors are for a %d x %d matrix but this is a %s: give factors of this matrix."
              .formatted(given.rows(), given.columns(), matrix));
    }
    if (given.rank() > rank) {
      throw new IllegalArgumentException(
          "The start has %d factors, more than rank %d: give a rank of %d or more."
              .formatted(given.rank(), rank, given.rank()));
    }
    return permitted(given)
        .append(Factors.empty(given.rows(), given.columns(), rank - given.rank()));
  }
}
