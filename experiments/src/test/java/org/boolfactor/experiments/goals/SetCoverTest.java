package org.boolfactor.experiments.goals;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.boolfactor.Factorizer;
import org.boolfactor.matrix.Fit;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.run.Result;
import org.boolfactor.run.Settings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SetCoverTest {
  /** By Sperner's theorem the minimum is the least k with (k choose k/2) >= 6, which is 4. */
  @ParameterizedTest
  @ValueSource(strings = {"auto", "cpsat", "scip", "exact", "greedy"})
  void everyBackendCoversAllButTheDiagonal(String backend) {
    Matrix.Builder cells = Matrix.builder();
    IntStream.range(0, 36).filter(i -> i % 7 != 0).forEach(i -> cells.set(i / 6, i % 6));
    Matrix x = cells.build(6, 6);
    Result result = Factorizer.create().cover(x, Settings.defaults().withBackend(backend));
    assertThat(Fit.of(x, result.factors()).error()).isZero();
    assertThat(result.factors().rank()).isEqualTo(4);
    assertThat(result.lowerBound()).isBetween(backend.equals("greedy") ? 3.0 : 4.0, 4.0);
    assertThat(result.log().backends()).hasSize(1);
  }
}
