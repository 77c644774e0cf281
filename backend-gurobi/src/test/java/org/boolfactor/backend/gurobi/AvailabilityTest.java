package org.boolfactor.backend.gurobi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.util.List;
import java.util.Map;
import org.boolfactor.backend.BackendStatus;
import org.boolfactor.backend.BackendUnavailableException;
import org.boolfactor.backend.Backends;
import org.boolfactor.backend.IntegerProgramBackend;
import org.junit.jupiter.api.Test;

class AvailabilityTest {
  @Test
  void saysThatTheJarIsMissing() {
    Backends backends = new Backends(List.of(IsolatedGurobi.WITHOUT_JAR.backend()));
    assertThatThrownBy(() -> backends.open("gurobi", Map.of()))
        .isInstanceOf(BackendUnavailableException.class)
        .hasMessageContainingAll("jar not found", "GUROBI_HOME", "free backend");
    assertThat(backends.statuses().get(0).available()).isFalse();
  }

  @Test
  void loadsTheRealLibraryAndSaysThatTheLicenceIsMissing() {
    BackendStatus status = new Backends(List.of(IsolatedGurobi.REAL.backend())).statuses().get(0);
    assumeFalse(status.available(), "There is a licence.");
    assertThat(status.reason().orElseThrow()).contains("no licence", "10009", "free backend");
  }

  @Test
  void hasTheRealLibraryJudgeParametersAndGiveItsVersion() {
    IntegerProgramBackend backend = IsolatedGurobi.REAL.backend();
    assertThatThrownBy(() -> backend.prepare(Map.of("MIPFokus", "1")))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("MIPFokus");
    assertThat(backend.version()).matches("\\d+\\.\\d+\\.\\d+");
  }
}
