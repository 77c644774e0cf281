package org.boolfactor.backend.gurobi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.boolfactor.backend.BackendStatus;
import org.boolfactor.backend.BackendUnavailableException;
import org.boolfactor.backend.Backends;
import org.boolfactor.backend.IntegerProgramBackend;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
    BackendStatus status =
        new Backends(List.of(IsolatedGurobi.REAL.backend())).check(Map.of()).get(0);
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

  @ParameterizedTest
  @CsvSource({
    "MIPFocus, 9",
    "MIPFocus, 1.5",
    "MIPGap, '0,5'",
    "MIPGap, -1",
    "GURO_PAR_DUMP, 0.5",
    "sessions, 0"
  })
  void refusesAValueThatWouldBeMisread(String name, String value) {
    assertThatThrownBy(() -> IsolatedGurobi.REAL.backend().prepare(Map.of(name, value)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(name);
  }

  @Test
  void findsALicenceWithoutTryingIt(@TempDir Path home) throws IOException {
    String file = home.resolve("gurobi.lic").toString();
    assertThat(Licence.isConfigured(Map.of("GRB_LICENSE_FILE", file), home.toFile())).isFalse();
    Files.createFile(Path.of(file));
    assertThat(Licence.isConfigured(Map.of("GRB_LICENSE_FILE", file), home.toFile())).isTrue();
    assertThat(Licence.isConfigured(Map.of(), home.toFile())).isTrue();
  }
}
