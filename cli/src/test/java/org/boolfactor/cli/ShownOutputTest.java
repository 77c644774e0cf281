package org.boolfactor.cli;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The manual's tests are only as strict as this comparison. */
class ShownOutputTest {
  private static final String PRINTED =
      """
      Backend  Error  Seconds  Proven
      exact        2     0.01  100.0%

      Stopped after 0.08 s.
      """;

  @Test
  void timesMayDifferAndLinesMayBeLeftOut() {
    ShownOutput.check(PRINTED.replace("0.01", "12.345").replace("0.08", "3"), PRINTED);
    ShownOutput.check("...\n\nStopped after 1 s.\n", PRINTED);
  }

  @ParameterizedTest
  @CsvSource({"' 2 ', ' 3 '", "100.0, 99.0", "exact, scip", "Stopped after 0.08 s., ''"})
  void nothingElseMay(String real, String wrong) {
    assertThatThrownBy(() -> ShownOutput.check(PRINTED.replace(real, wrong), PRINTED))
        .hasMessageContaining("The page shows");
  }
}
