package org.boolfactor.experiments.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.boolfactor.experiments.Invocation;
import org.boolfactor.experiments.paper.LeastSquaresTimes.Outcome;
import org.boolfactor.matrix.BitMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

class PaperExperimentsTest {
  @TempDir private Path folder;

  @Test
  void timesLeastSquaresAndWritesBothFiles() throws IOException {
    Invocation run =
        Invocation.of(
            "boolls --quick --rows 100 --ranks 5 --cap 1m --backends exact,cpsat:paper,scip --out",
            folder);
    assertThat(run.column("proven")).containsExactly("2", "2", "2");
    assertThat(run.column("paper, Gurobi")).containsOnly("0.003");
    assertThat(folder.resolve("boolls.md")).hasContent(run.out());
    assertThat(Files.readAllLines(folder.resolve("boolls.csv")))
        .hasSize(4)
        .last()
        .asString()
        .startsWith("100,5,scip,");
  }

  @Test
  void noticesAFalseOptimum() {
    Outcome proven = new Outcome(-5, true, Duration.ZERO);
    LeastSquaresTimes.checkAgreement(List.of(proven, new Outcome(-4, false, Duration.ZERO)));
    assertThatThrownBy(
            () ->
                LeastSquaresTimes.checkAgreement(
                    List.of(proven, new Outcome(-6, false, Duration.ZERO))))
        .hasMessageContaining("disagree");
  }

  @Test
  void drawsFeaturesColumnByColumn() {
    var picture = FeaturePicture.of(BitMatrix.builder(2, 4).set(1, 1).build());
    assertThat(picture.getRGB(8 * 4, 8 * 2)).isEqualTo(0xff000000);
    assertThat(picture.getRGB(8 * 5, 8)).isEqualTo(0xffffffff);
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "BMF_DATA", matches = ".+")
  void runsOnThePublicData() {
    String zoo = " --matrices zoo --ranks 2";
    assertThat(Invocation.of("multistart --stop-at best-known" + zoo).column("error"))
        .containsExactly("271", "271");
    assertThat(Invocation.of("starts --quick" + zoo).column("paper, starts in 5 min"))
        .containsExactly("844");
    Invocation polish = Invocation.of("polish" + zoo);
    assertThat(Integer.parseInt(polish.column("GreConD + AO").get(0)))
        .isBetween(271, Integer.parseInt(polish.column("GreConD").get(0)) - 1);
    Invocation combination = Invocation.of("combination --factors 20 --backends exact,cpsat");
    assertThat(combination.column("proven")).containsExactly("yes", "yes");
    assertThat(Set.copyOf(combination.column("error"))).hasSize(1);
    assertThat(
            Invocation.of("faces --time 100ms --out", folder).column("floor of any 0/1 matrix, %"))
        .containsExactly("51.61", "60.62");
    assertThat(folder.resolve("faces-scaled.png")).isNotEmptyFile();
  }
}
