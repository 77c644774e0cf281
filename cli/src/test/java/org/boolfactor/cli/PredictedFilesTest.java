package org.boolfactor.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boolfactor.cli.Invocation.EXAMPLE;
import static org.boolfactor.cli.Invocation.bmf;
import static org.boolfactor.cli.Invocation.piped;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PredictedFilesTest {
  @TempDir Path folder;

  @Test
  void aCompletionKeepsTheCornerHeading() throws IOException {
    Path filled = folder.resolve("filled.csv");
    bmf("factorize % --rank 1 --starts 1 --complete %", EXAMPLE, filled).succeeds();
    assertThat(Files.readAllLines(filled)).isEqualTo(Files.readAllLines(EXAMPLE));
  }

  @Test
  void aTargetThatCannotHoldTheMatrixIsRefusedBeforeTheSearch() {
    bmf("factorize % --rank 2 --time 1h --complete %", EXAMPLE, folder.resolve("x.dat"))
        .fails(2, "labels");
    bmf("factorize % --rank 2 --time 1h --denoise %", EXAMPLE, folder.resolve("x.csv"))
        .fails(2, "--uncertainty");
    bmf(
            "factorize % --rank 2 --time 1h --uncertainty --denoise %",
            EXAMPLE, folder.resolve("x.dat"))
        .fails(2, ".csv");
  }

  @Test
  void theReadersDoubtsStandInTheSummaryEvenWhenQuiet() {
    assertThat(piped("id,a,b\nr,1,?\ns,?,1\n", "cover - --quiet").succeeds().out())
        .contains("Warning:", "no zero");
  }
}
