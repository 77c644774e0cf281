package org.boolfactor.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.matrix.ErrorCosts;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Fit;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.matrix.Planted;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FlipCountsTest {
  @ParameterizedTest
  @ValueSource(doubles = {1, 0.25, 3})
  void makesTheBestFlipOfEachColumn(double falsePositive) {
    ErrorCosts costs = new ErrorCosts(falsePositive, 1);
    for (int seed = 0; seed < 20; seed++) {
      Matrix x = new Planted(30, 9, 3, 0.4, 0.1, 0.1, seed).matrix();
      Factors factors = new Planted(30, 9, 4, 0.5, 0, 0, seed + 100).factors();
      double before = Fit.of(x, factors, costs).cost();
      double expected = before;
      for (int column = 0; column < x.columns(); column++) {
        double least = before;
        for (int factor = 0; factor < factors.rank(); factor++) {
          least = Math.min(least, Fit.of(x, flip(factors, factor, column), costs).cost());
        }
        expected -= before - least;
      }

      BitMatrix improved = new FlipCounts(x, factors, costs).improve(factors.columnSets(), costs);

      assertThat(Fit.of(x, new Factors(factors.rowSets(), improved), costs).cost())
          .isEqualTo(expected);
    }
  }

  private static Factors flip(Factors factors, int factor, int column) {
    long[][] words = new long[factors.rank()][];
    Arrays.setAll(words, factors.columnSets()::words);
    words[factor][0] ^= 1L << column;
    return new Factors(factors.rowSets(), BitMatrix.ofWords(words, factors.columns()));
  }
}
