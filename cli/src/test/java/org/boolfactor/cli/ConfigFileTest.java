package org.boolfactor.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boolfactor.cli.Invocation.EXAMPLE;
import static org.boolfactor.cli.Invocation.bmf;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigFileTest {
  @TempDir Path folder;

  @Test
  void theSampleRuns() throws IOException {
    JsonNode result =
        bmf("factorize % --json --config %", EXAMPLE, EXAMPLE.resolveSibling("config.toml")).json();
    assertThat(result.get("backend").asText()).isEqualTo("scip");
    assertThat(result.get("seed").asInt()).isEqualTo(7);
  }

  @Test
  void aFlagBeatsTheFile() throws IOException {
    Path config = config("rank = 2\nseed = 5\nbackend = 'greedy'\njson = true\ntime = '1ms'");
    JsonNode result = bmf("factorize % --config % --seed 6 --starts 2", EXAMPLE, config).json();
    assertThat(result.get("seed").asInt()).isEqualTo(6);
    assertThat(result.get("backend").asText()).isEqualTo("greedy");
    assertThat(result.get("stoppedBy").asText()).isEqualTo("starts");
    assertThat(
            bmf("factorize % --config % --json=false --starts 1", EXAMPLE, config).succeeds().out())
        .doesNotStartWith("{");
  }

  @Test
  void oneFileServesSeveralCommands() throws IOException {
    Path config = config("rank = 'auto'\nprove = false\ndrop-columns = ['email', 'wiki']");
    assertThat(bmf("inspect % --json --config %", EXAMPLE, config).json().get("columns").asInt())
        .isEqualTo(8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      bakend = 'scip'     | Did you mean 'backend'?
      seed = 'one'        | a whole number
      seed = 1.5          | a whole number
      prove = 'yes'       | true or false
      backend = 3         | text in quotes
      algorithm = 'fast'  | ms-comb-ao
      backend = scip      | line 1
      backends.scip = 3   | [backends.NAME]
      config = 'other'    | Unknown key
      """)
  void mistakesNameTheFileAndTheRemedy(String line, String advice) throws IOException {
    bmf("factorize % --rank 2 --config %", EXAMPLE, config(line)).fails(2, "bmf.toml", advice);
  }

  @Test
  void parametersReachTheirBackend() throws IOException {
    bmf(
            "factorize % --rank 2 --backend cpsat --config %",
            EXAMPLE, config("[backends.cpsat]\nno_such = 1"))
        .fails(2, "no_such");
    bmf("factorize % --rank 2 --config %", EXAMPLE, config("[backends.cplex]\ngap = 1"))
        .fails(2, "cplex");
  }

  private Path config(String text) throws IOException {
    return Files.writeString(folder.resolve("bmf.toml"), text);
  }
}
