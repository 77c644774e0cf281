package org.boolfactor.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.boolfactor.formats.read.MatrixFiles;
import org.boolfactor.formats.result.ResultFolder;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Fit;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.matrix.Planted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchBenchmarksTest {
  @Test
  void scalingRecoversThePlantedFactors() {
    Invocation run =
        Invocation.of("scaling --rows 300,600 --columns 100 --rank 3 --density 0.1 --starts 2");
    assertThat(run.column("error of search")).hasSize(2).isEqualTo(run.column("planted error"));
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "BMF_DATA", matches = ".+")
  void theScoreboardReachesAProvenOptimum() {
    Invocation run = Invocation.of("scoreboard --matrices zoo --ranks 5 --seeds 3 --time 5m");
    assertThat(run.column("median")).containsExactly("125");
    assertThat(run.column("runs at best known")).containsExactly("3");
  }

  @ParameterizedTest
  @CsvSource({
    "benchmark/hepatitis_w_missing.txt, hepatitis-10, 10, 694",
    "faces/cbcl_binary.txt, cbcl-binary-10, 10, 154597",
    "faces/cbcl_binary.txt, cbcl-binary-20, 20, 129082"
  })
  @EnabledIfEnvironmentVariable(named = "BMF_DATA", matches = ".+")
  void theRecordsRecount(String data, String record, int rank, double error) {
    Path file = Path.of(System.getenv("BMF_DATA"), data);
    assumeTrue(Files.exists(file), () -> file + " is missing");
    Matrix x = MatrixFiles.read(file);
    Factors factors = ResultFolder.read(Path.of("..", "records", record)).factorsFor(x);
    assertThat(factors.rank()).isEqualTo(rank);
    assertThat(Fit.of(x, factors).error()).isEqualTo(error);
  }

  @Test
  void theLargerDataSetTheSearchBesideThePlantedFactors() {
    Invocation run = Invocation.of("larger --matrices planted --time 100ms");
    Planted planted = new Planted(2000, 2000, 200, 0.1, 0.02, 0, 1);
    assertThat(run.column("for comparison"))
        .containsExactly(Table.text(Fit.of(planted.matrix(), planted.factors()).error()));
  }
}
