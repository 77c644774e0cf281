package org.boolfactor.testing;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.matrix.ErrorCosts;
import org.boolfactor.matrix.Factors;

/** Small random tables, and their errors counted by plain loops. */
public final class Tables {
  /** One of each kind of costs. */
  public static final List<ErrorCosts> COSTS =
      List.of(
          ErrorCosts.EQUAL,
          new ErrorCosts(0.3, 1.7),
          new ErrorCosts(3, 1),
          ErrorCosts.NO_FALSE_POSITIVES);

  private Tables() {}

  /** Returns ones and zeros, with the given shares of missing and of grey cells. */
  public static double[][] random(
      SplittableRandom random, int rows, int columns, double missing, double grey) {
    double density = random.nextDouble(0.1, 0.8);
    double[][] table = new double[rows][columns];
    for (double[] row : table) {
      Arrays.setAll(
          row,
          column -> {
            double kind = random.nextDouble();
            if (kind < missing + grey) {
              return kind < missing ? Double.NaN : random.nextDouble();
            }
            return random.nextDouble() < density ? 1 : 0;
          });
    }
    return table;
  }

  public static Factors randomFactors(SplittableRandom random, int rows, int columns, int rank) {
    return new Factors(randomBits(random, rank, rows), randomBits(random, rank, columns));
  }

  private static BitMatrix randomBits(SplittableRandom random, int rows, int columns) {
    BitMatrix.Builder bits = BitMatrix.builder(rows, columns);
    for (int cell = 0; cell < rows * columns; cell++) {
      if (random.nextInt(3) == 0) {
        bits.set(cell / columns, cell % columns);
      }
    }
    return bits.build();
  }

  public static double cost(double[][] table, Factors factors, ErrorCosts costs) {
    double cost = 0;
    for (int i = 0; i < table.length; i++) {
      for (int j = 0; j < table[i].length; j++) {
        cost += cost(table[i][j], factors.covers(i, j), costs);
      }
    }
    return cost;
  }

  private static double cost(double value, boolean covered, ErrorCosts costs) {
    if (Double.isNaN(value) || (covered && value == 1)) {
      return 0;
    }
    if (!covered) {
      return costs.falseNegative() * value * value;
    }
    boolean tolerated = costs.forbidsFalsePositives() && value > 0;
    return (tolerated ? costs.falseNegative() : costs.falsePositive()) * (1 - value) * (1 - value);
  }

  /** Returns the least cost at a rank, by trying every H with every row's every choice. */
  public static double optimum(double[][] table, int rank, ErrorCosts costs) {
    int columns = table[0].length;
    double best = Double.POSITIVE_INFINITY;
    for (int h = 0; h < 1 << (rank * columns); h++) {
      double total = 0;
      for (double[] row : table) {
        double rowBest = Double.POSITIVE_INFINITY;
        for (int choice = 0; choice < 1 << rank; choice++) {
          int covered = 0;
          for (int k = 0; k < rank; k++) {
            covered |= (choice >> k & 1) == 0 ? 0 : h >> (k * columns);
          }
          double cost = 0;
          for (int j = 0; j < columns; j++) {
            cost += cost(row[j], (covered >> j & 1) != 0, costs);
          }
          rowBest = Math.min(rowBest, cost);
        }
        total += rowBest;
      }
      best = Math.min(best, total);
    }
    return best;
  }
}
