package org.boolfactor.experiments.data;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CellTest {
  @Test
  void publishedErrorsLieAboveTheirBounds() {
    assertThat(Cell.ofPaper()).hasSize(12);
    assertThat(Cell.all())
        .hasSize(24)
        .allSatisfy(
            cell ->
                assertThat(cell.figure("best-known"))
                    .isBetween(cell.figure("lower-bound"), cell.figure("kovacs")));
  }
}
