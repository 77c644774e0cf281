package org.boolfactor.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.matrix.Planted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HoldoutTest {
  private static final Planted PLANTED = new Planted(60, 40, 3, 0.5, 0.1, 0.2, 1);
  private static final Matrix X = PLANTED.matrix();

  @Test
  void scoresLikeAPlainLoop() {
    Holdout holdout = Holdout.of(X, 0.25, 7);
    Matrix visible = holdout.visible();
    Factors factors = PLANTED.factors();
    int hidden = 0;
    int zeros = 0;
    double right = 0;
    double rightByMajority = 0;
    for (int column = 0; column < X.columns(); column++) {
      int lead = 0;
      for (int row = 0; row < X.rows(); row++) {
        lead += visible.get(row, column) == 1 ? 1 : visible.get(row, column) == 0 ? -1 : 0;
      }
      for (int row = 0; row < X.rows(); row++) {
        if (Double.compare(visible.get(row, column), X.get(row, column)) != 0) {
          assertThat(visible.get(row, column)).isNaN();
          boolean one = X.get(row, column) == 1;
          hidden++;
          zeros += one ? 0 : 1;
          right += factors.covers(row, column) == one ? 1 : 0;
          rightByMajority += (lead > 0) == one ? 1 : 0;
        }
      }
    }
    assertThat(hidden).isEqualTo(Math.round(0.25 * (double) (60 * 40 - X.missing())));
    assertThat(zeros).isGreaterThan(hidden / 3);
    assertThat(holdout.score(factors))
        .isEqualTo(new HoldoutScore(hidden, right / hidden, rightByMajority / hidden));
  }

  @Test
  void theSeedDecides() {
    assertThat(Holdout.of(X, 0.1, 1).visible())
        .isEqualTo(Holdout.of(X, 0.1, 1).visible())
        .isNotEqualTo(Holdout.of(X, 0.1, 2).visible());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, -0.1, 10, Double.NaN, 1e-9, 0.999999})
  void refusesAShareThatHidesNothingOrAll(double share) {
    assertThatThrownBy(() -> Holdout.of(X, share, 1)).isInstanceOf(IllegalArgumentException.class);
  }
}
