package org.boolfactor.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boolfactor.cli.Invocation.EXAMPLE;
import static org.boolfactor.cli.Invocation.bmf;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What rules and sampling add to the outputs. */
class RulesAndUncertaintyTest {
  @TempDir Path folder;

  @Test
  void rulesAreRecordedAndServeTheCommandsThatReadTheResult() throws IOException {
    Path keep = Files.writeString(folder.resolve("keep.csv"), "Money,invoices\nMoney,bank\n");
    Path apart = Files.writeString(folder.resolve("apart.csv"), "code,tickets\n");
    Path out = folder.resolve("out");
    JsonNode result =
        bmf(
                "factorize % --rank 3 --starts 1 --keep % --apart % --max-factors-per-row 1 --json --out %",
                EXAMPLE, keep, apart, out)
            .json();
    assertThat(result.at("/rules/maxFactorsPerRow").asInt()).isEqualTo(1);
    assertThat(Files.readAllLines(out.resolve("members.csv")))
        .hasSize(1 + result.get("memberships").asInt())
        .contains("Money,column,bank");
    assertThat(Files.readAllLines(out.resolve("conflicts.csv")))
        .containsExactly("row,columns,inData,inFactors", "Emil,\"code; tickets\",true,false");

    assertThat(bmf("evaluate % %", EXAMPLE, out).succeeds().out())
        .contains("at most 1 factor a row", "obey");
    JsonNode applied = bmf("apply % % --json", EXAMPLE, out).json();
    assertThat(applied.at("/rules/maxFactorsPerRow").asInt()).isEqualTo(1);
    assertThat(applied.at("/factorNames/0").asText()).isEqualTo("Money");
  }

  @Test
  void aCoverSaysWhatItCoversAndWhatItLowers() throws IOException {
    assertThat(bmf("cover % --coverage 0.9 --starts 1", EXAMPLE).succeeds().out())
        .containsPattern("Cover of 9\\d.\\d% of the ones, and of no zero, by 3 factors")
        .doesNotContain("Exact");
    String line = "cover % --membership-cost 1 --starts 1";
    JsonNode cover = bmf(line + " --json", EXAMPLE).json();
    int together = cover.get("rank").asInt() + cover.get("memberships").asInt();
    assertThat(bmf(line, EXAMPLE).succeeds().out())
        .contains("which cost " + together + " together")
        .doesNotContain("fewest", "are needed");
  }

  @Test
  void impossibleRulesLeaveNoFolder() {
    Path out = folder.resolve("out");
    bmf("cover % --max-factors-per-row 1 --max-columns 3 --out %", EXAMPLE, out).fails(2, "Row");
    assertThat(out).doesNotExist();
  }

  @Test
  void probabilitiesReachEveryOutput() throws IOException {
    Path input = folder.resolve("x.csv");
    Path clean = folder.resolve("clean.csv");
    Path denoised = folder.resolve("denoised.csv");
    Path out = folder.resolve("out");
    String planted = "generate --rows 60 --columns 40 --rank 2 --density 0.4 --noise % --out %";
    bmf(planted, 0, clean).succeeds();
    bmf(planted, 0.05, input).succeeds();
    String summary =
        bmf(
                "factorize % --rank 2 --starts 1 --uncertainty --holdout 0.1 --denoise % --out %",
                input, denoised, out)
            .succeeds()
            .out();
    assertThat(summary).contains("Stability", "Solid", "Estimated noise", "AUC", "log loss");
    assertThat(denoised).hasSameBinaryContentAs(clean);
    assertThat(out.toFile().list()).containsAll(List.of("W-probabilities.csv", "samples.bin.gz"));
    assertThat(bmf("explain % --factor F1 --json", out).json().get("stability").asDouble())
        .isGreaterThan(0.9);
    JsonNode applied = bmf("apply % % --uncertainty --json", input, out).json();
    assertThat(applied.at("/uncertainty/falseOneRate").asDouble()).isBetween(0.02, 0.08);
  }
}
