package org.boolfactor.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExperimentsTest {
  private static final String TINY =
      "scaling --rows 12 --columns 8 --rank 2 --density 0.4 --starts 1";

  @ParameterizedTest
  @CsvSource({
    "boolls --trials 0, --trials",
    "boolls --rows 1, rows",
    "boolls --cap soon, not a time",
    "boolls --backends exact:new, BACKEND",
    "boolls --backends none, no backend",
    "multistart --ranks 3, choose from",
    "multistart --stop-at luck, best-known",
    "multistart --algorithm luck, ms-ao",
    "faces --data nowhere, download"
  })
  void explainsABadRequest(String line, String remedy) {
    Invocation run = Invocation.of(line);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(remedy);
  }

  @Test
  void tuningRunsAnExperimentWithAChangedConstantAndWithout() {
    Invocation run = Invocation.of("tune --set FIRST_POPULATION=6 -- " + TINY);
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .containsSubsequence("# With {FIRST_POPULATION=6.0}", "| 12 |", "# As they are", "| 12 |");
  }

  /** Only the search can refuse the name, so this shows that a change reaches it. */
  @Test
  void tuningStopsAtAConstantThatTheSearchLacks() {
    Invocation run = Invocation.of("tune --set LUCK=1 -- " + TINY);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).doesNotContain("As they are");
  }
}
