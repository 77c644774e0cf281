package org.boolfactor.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

class AnswersTest {
  @Test
  @EnabledIfEnvironmentVariable(named = "BMF_DATA", matches = ".+")
  void provesThePublishedNumbersOfRoles() {
    Invocation run =
        Invocation.of("cover --matrices hc,domino,emea,fire1,americas_small,americas_large");
    assertThat(run.column("roles"))
        .hasSize(6)
        .isEqualTo(run.column("to reach"))
        .isEqualTo(run.column("lower bound"));
    assertThat(run.out()).endsWith("6 of 6 cells met, 0 of them beaten.\n");
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "BMF_DATA", matches = ".+")
  void provesPublishedOptima() {
    Invocation run = Invocation.of("prove --matrices zoo,votes_w_missing --ranks 2");
    assertThat(run.column("lower bound")).containsExactly("271", "1246");
    assertThat(run.column("proven")).containsOnly("yes");
  }

  @Test
  void findsPlantedRanks() {
    assertThat(Invocation.of("rank --quick --rows 60 --columns 40").column("chosen rank"))
        .containsExactly("0", "3");
  }
}
