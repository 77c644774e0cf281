package org.boolfactor.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.boolfactor.internal.problem.Problem;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.matrix.ErrorCosts;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Fit;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.testing.Tables;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptimalRowsTest {
  @ParameterizedTest
  @CsvSource({"70, 9, 7", "12, 64, 3", "9, 1, 1", "20, 4, 6", "5, 8, 2"})
  void errorsAndPricesAreThoseOfTryingEverySubsetInEveryRow(int rows, int columns, int rank) {
    SplittableRandom random = new SplittableRandom(rows);
    double[][] table = Tables.random(random, rows, columns, 0.1, 0);
    Arrays.fill(table[0], 0);
    Arrays.fill(table[1], 1);
    Matrix x = Matrix.of(table);
    OptimalRows state = new OptimalRows(new Problem(x, ErrorCosts.EQUAL).instance(), rank);
    boolean[][] h = new boolean[rank][columns];
    for (int move = 0; move < 25; move++) {
      for (int flips = random.nextInt(1, 2 + columns / 2); flips > 0; flips--) {
        int factor = random.nextInt(rank);
        int column = random.nextInt(columns);
        state.flip(factor, column);
        h[factor][column] ^= true;
      }
      int least = leastError(table, h);
      long[][] columnSets =
          Arrays.stream(state.columns()).mapToObj(set -> new long[] {set}).toArray(long[][]::new);
      Factors factors =
          new Factors(
              BitMatrix.ofWords(state.rows(), rows), BitMatrix.ofWords(columnSets, columns));
      assertThat(state.wrongCells()).isEqualTo(least);
      assertThat(Fit.of(x, factors).error()).isEqualTo(least);
      for (int factor = 0; factor < rank; factor++) {
        for (int column = 0; column < columns; column++) {
          h[factor][column] ^= true;
          assertThat(state.prices()[factor][column]).isEqualTo(leastError(table, h) - least);
          h[factor][column] ^= true;
        }
      }
    }
  }

  private static int leastError(double[][] table, boolean[][] h) {
    int[] least = new int[table.length];
    Arrays.fill(least, Integer.MAX_VALUE);
    for (int subset = 0; subset < 1 << h.length; subset++) {
      boolean[] covered = new boolean[table[0].length];
      for (int factor = 0; factor < h.length; factor++) {
        for (int column = 0; column < covered.length; column++) {
          covered[column] |= (subset >> factor & 1) == 1 && h[factor][column];
        }
      }
      for (int row = 0; row < table.length; row++) {
        int wrong = 0;
        for (int column = 0; column < covered.length; column++) {
          wrong += table[row][column] == (covered[column] ? 0 : 1) ? 1 : 0;
        }
        least[row] = Math.min(least[row], wrong);
      }
    }
    return Arrays.stream(least).sum();
  }
}
