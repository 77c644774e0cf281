package org.boolfactor.experiments.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Fit;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.matrix.Planted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BaselineTest {
  private static final Matrix OVERLAPPING =
      Matrix.of(new double[][] {{1, 1, 0}, {1, 1, 1}, {0, 1, 1}, {Matrix.MISSING, 1, 0}});

  @Test
  void bothFindTwoOverlappingBlocks() {
    assertThat(Fit.of(OVERLAPPING, GreConD.factorize(OVERLAPPING, 2)).error()).isZero();
    assertThat(Fit.of(OVERLAPPING, Asso.factorize(OVERLAPPING, 2)).error()).isZero();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void greConDCoversNoZeroAndEndsExact(long seed) {
    Matrix x = new Planted(70, 12, 4, 0.3, 0.1, 0.1, seed).matrix();
    assertThat(Fit.of(x, GreConD.factorize(x, 3)).falsePositives()).isZero();
    Factors all = GreConD.factorize(x, 70);
    assertThat(Fit.of(x, all).error()).isZero();
    assertThat(all.area(69)).isZero();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void eachFactorOfAssoLowersTheError(long seed) {
    Matrix x = new Planted(40, 70, 4, 0.3, 0.05, 0.1, seed).matrix();
    double before = (double) x.ones();
    for (int rank = 1; rank <= 4; rank++) {
      double error = Fit.of(x, Asso.factorize(x, rank, 0.7)).error();
      assertThat(error).isLessThan(before);
      before = error;
    }
  }
}
