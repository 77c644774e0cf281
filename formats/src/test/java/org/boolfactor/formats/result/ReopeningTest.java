package org.boolfactor.formats.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boolfactor.explain.Exceptions;
import org.boolfactor.formats.InputException;
import org.boolfactor.formats.internal.result.SavedFindings;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.matrix.Planted;
import org.boolfactor.rules.KeptFactor;
import org.boolfactor.rules.LinearRule;
import org.boolfactor.rules.Rules;
import org.boolfactor.run.Result;
import org.boolfactor.run.Settings;
import org.boolfactor.uncertainty.Chains;
import org.boolfactor.uncertainty.NoiseRates;
import org.boolfactor.uncertainty.Uncertainty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** All that a result holds beside its factors comes back as it was saved. */
class ReopeningTest {
  @TempDir Path folder;

  @Test
  void rulesAndTheNamesOfKeptFactors() throws IOException {
    Planted planted = Samples.planted(9, 7, 3, 1);
    Rules rules =
        Rules.none()
            .withMaxFactorsPerRow(3)
            .withMaxFactorsPerColumn(4)
            .withMinRows(1)
            .withMaxRows(9)
            .withMinColumns(2)
            .withMaxColumns(7)
            .withKept(List.of(new KeptFactor("=pay, roll", List.of("1", "2"))))
            .withApart(List.of(List.of("3", "4")))
            .withLinear(
                new LinearRule("few", LinearRule.Subject.FACTOR_COLUMNS, Map.of("5", -2), 1, 6))
            .withMembershipCost(0.25)
            .withCoverage(0.9);
    Result result =
        Samples.result(
            planted.matrix(), planted.factors(), "cover", Settings.defaults().withRules(rules));
    ResultFolder.write(folder, ResultDocument.of(planted.matrix(), result));

    SavedResult saved = ResultFolder.read(folder);
    assertThat(saved.rules()).isEqualTo(rules);
    assertThat(saved.labelled().names()).containsExactly("=pay, roll", "F2", "F3");
    assertThat(List.of("W.csv", "H.csv", "members.csv"))
        .allSatisfy(name -> assertThat(folder.resolve(name)).content().contains("\"'=pay, roll\""));
    assertThat(folder.resolve("report.html")).content().contains("=pay, roll");

    Path manifest = folder.resolve("result.json");
    Files.writeString(
        manifest, Files.readString(manifest).replace("\"minRows\": 1", "\"minRows\": \"one\""));
    assertThatThrownBy(() -> ResultFolder.read(folder).rules()).isInstanceOf(InputException.class);
  }

  @Test
  void exceptionsWithAwkwardLabels() {
    List<String> labels = Samples.AWKWARD_LABELS;
    Matrix x =
        Samples.planted(labels.size(), labels.size(), 3, 1)
            .matrix()
            .withRowLabels(labels)
            .withColumnLabels(labels);
    Factors unrelated = Samples.planted(labels.size(), labels.size(), 3, 2).factors();
    ResultFolder.write(folder, Samples.document(x, unrelated));
    assertThat(new SavedFindings(folder).readExceptions().orElseThrow())
        .map(line -> List.of(line.row(), line.column(), line.kind()))
        .isNotEmpty()
        .isEqualTo(
            Exceptions.of(x, unrelated, 1000).listed().stream()
                .map(
                    cell -> List.of(labels.get(cell.row()), labels.get(cell.column()), cell.kind()))
                .toList());
  }

  @Test
  void probabilities() throws IOException {
    Planted planted = Samples.planted(70, 3, 2, 1);
    BitMatrix.Builder rows = BitMatrix.builder(2, 70).set(1, 69);
    Factors other = new Factors(rows.build(), BitMatrix.builder(2, 3).set(0, 2).build());
    Factors none = Factors.empty(70, 3, 2);
    Uncertainty sampled =
        new Uncertainty(
            List.of(other, none, none, none),
            List.of(1 / 3.0, 1.0),
            new NoiseRates(1e-7, 0.1),
            new Chains(4, 3, 500, false));
    Result result =
        Samples.result(planted.matrix(), planted.factors(), "search", Settings.defaults());
    ResultFolder.write(
        folder,
        ResultDocument.of(
            planted.matrix(),
            new Result(
                result.factors(),
                result.fit(),
                result.lowerBound(),
                result.optimal(),
                result.log(),
                Optional.of(sampled))));

    assertThat(ResultFolder.read(folder).readUncertainty()).contains(sampled);
    assertThat(Files.readAllLines(folder.resolve("W-probabilities.csv")))
        .startsWith("row,F1,F2", "1,0,0")
        .endsWith("70,0,0.25");
    assertThat(folder.resolve("H-probabilities.csv"))
        .hasContent("factor,1,2,3\nF1,0,0,0.25\nF2,0,0,0\n");
    Files.writeString(folder.resolve("samples.bin.gz"), "not gzip");
    assertThatThrownBy(() -> ResultFolder.read(folder).readUncertainty())
        .isInstanceOf(InputException.class);
  }

  @Test
  void theLinesOfHMayBeSorted() throws IOException {
    Files.writeString(folder.resolve("W.csv"), "row,staff,audit\nann,1,0\n");
    Files.writeString(folder.resolve("H.csv"), "factor,mail,books\naudit,0,1\nstaff,1,0\n");
    SavedResult saved = ResultFolder.read(folder);
    assertThat(saved.labelled().names()).containsExactly("staff", "audit");
    assertThat(saved.labelled().columnsOf(0)).containsExactly("mail");
  }

  @ParameterizedTest
  @ValueSource(strings = {";", "\t", ", "})
  void aSpreadsheetMaySaveTheFactorsWithAnotherDelimiter(String sign) throws IOException {
    Files.writeString(folder.resolve("W.csv"), "row,staff,audit\nann,1,0\n".replace(",", sign));
    Files.writeString(
        folder.resolve("H.csv"), "factor,mail,books\nstaff,1,0\naudit,0,1\n".replace(",", sign));

    assertThat(ResultFolder.read(folder).labelled().columnsOf(1)).containsExactly("books");
  }

  @Test
  void valuesBetweenSpacesAreNotTakenForLabels() throws IOException {
    Files.writeString(folder.resolve("W.csv"), "row staff\nann 1\n");
    Files.writeString(folder.resolve("H.csv"), "1 0 1\n");

    assertThatThrownBy(() -> ResultFolder.read(folder)).hasMessageContaining("commas");
  }
}
