package org.boolfactor.experiments.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** A benchmark means something only if its two sides give the same answer. */
class BenchmarksTest {
  @Test
  void maskedCostsAgree() {
    MaskedCost benchmark = new MaskedCost();
    assertThat(benchmark.packed()).isPositive().isEqualTo(benchmark.plain());
  }

  @Test
  void sharedElementsAgree() {
    SharedElements benchmark = new SharedElements();
    assertThat(MaskedCost.unpack(benchmark.packed())).isEqualTo(benchmark.plain());
  }

  @Test
  void leastSquaresAgree() {
    LeastSquares benchmark = new LeastSquares();
    assertThat(Arrays.stream(benchmark.batch().objectives(benchmark.transform())).sum())
        .isNegative()
        .isEqualTo(benchmark.plain());
  }
}
