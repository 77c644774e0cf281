package org.boolfactor.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.boolfactor.cli.Invocation.EXAMPLE;
import static org.boolfactor.cli.Invocation.bmf;
import static org.boolfactor.cli.Invocation.piped;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FactorizeCommandTest {
  @TempDir Path folder;

  @Test
  void summaryNamesTheRolesOfTheExample() {
    assertThat(bmf("factorize % --rank 3", EXAMPLE).succeeds().out())
        .contains(
            "2 wrong cells",
            "email, wiki, code, deploy, logs",
            "email, invoices, payroll, bank",
            "Ada, Bruno");
  }

  @ParameterizedTest
  @ValueSource(strings = {"search", "ao", "ms-ao", "ms-comb-ao"})
  void reportedErrorEqualsARecountOfTheFiles(String algorithm) throws IOException {
    JsonNode result =
        bmf(
                "factorize % --rank 2 --starts 4 --algorithm % --json --out %",
                EXAMPLE, algorithm, folder)
            .json();
    int[][] x = cells(EXAMPLE);
    int[][] w = cells(folder.resolve("W.csv"));
    int[][] h = cells(folder.resolve("H.csv"));
    int wrong = 0;
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < x[i].length; j++) {
        wrong += x[i][j] ^ ((w[i][0] & h[0][j]) | (w[i][1] & h[1][j]));
      }
    }
    assertThat(result.get("error").asInt()).isEqualTo(wrong);
    assertThat(result.get("algorithm").asText()).isEqualTo(algorithm);
  }

  @Test
  void seedAndStartsGiveTheSameFactorsOnAnyThreads() throws IOException {
    Path matrix = folder.resolve("x.csv");
    bmf("generate --rows 40 --columns 30 --rank 6 --noise 0.15 --out %", matrix).succeeds();
    for (String threads : List.of("1", "2")) {
      bmf(
              "factorize % --rank 5 --starts 3 --seed 9 --threads % --out %",
              matrix, threads, folder.resolve(threads))
          .succeeds();
    }
    assertThat(folder.resolve("1/W.csv")).hasSameBinaryContentAs(folder.resolve("2/W.csv"));
    assertThat(folder.resolve("1/H.csv")).hasSameBinaryContentAs(folder.resolve("2/H.csv"));
  }

  @ParameterizedTest
  @CsvSource({
    "0 0 0/0 0 0, 2",
    "1 1 1/1 1 1, 1",
    "1 0 1/0 0 0/1 0 0, 2",
    "1 0 1 1, 1",
    "1 0/0 1, 70",
    "1 ? 1/1 1 nan, 1"
  })
  void degenerateMatricesJustWork(String rows, int rank) throws IOException {
    JsonNode result =
        piped(rows.replace('/', '\n'), "factorize - --rank % --json --out %", rank, folder).json();
    assertThat(result.get("error").asInt()).isZero();
    assertThat(result.get("rank").asInt()).isEqualTo(rank);
    assertThat(piped(rows.replace('/', '\n'), "factorize - --rank %", rank).succeeds().out())
        .doesNotContain("NaN");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --rank 0                                                 | --rank 1 or more
      --rank -3                                                | too small
      --rank many                                              | not a rank
      --rank 5..2                                              | 5
      --seed 1                                                 | --rank
      --rank 2 --backend cplex                                 | choose from auto
      --rank 2 --algorithm fast                                | ms-comb-ao
      --rank 2 --time soon                                     | 500ms
      --rank 2 --time 0                                        | not positive
      --rank 2 --starts 0                                      | 1 or more
      --rank 2 --sead 3                                        | Did you mean '--seed'?
      --rank 2 --no-false-positives --false-positive-cost 2    | --no-false-positives
      --rank 2 --false-negative-cost NaN                       | not a number
      --rank 2 --out-format npy                                | --out
      --rank 2 --image-shape 3x4                               | --out
      --rank 2 --holdout 1.5                                   | 1.5
      --rank auto --start old                                  | one rank
      """)
  void badOptionsAreRefused(String options, String advice) {
    bmf("factorize % " + options, EXAMPLE).fails(2, advice);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1 0 1\n1 0\n0 1 1\n", "1 0\n7 1\n"})
  void badFilesAreRefusedByName(String content) throws IOException {
    Path file = Files.writeString(folder.resolve("bad.csv"), content);
    bmf("factorize % --rank 1 --format table", file).fails(2, "bad.csv");
  }

  @Test
  void aStackTraceNeedsDebug() {
    bmf("factorize nowhere.csv --rank 1").fails(2, "nowhere.csv");
    assertThat(bmf("factorize nowhere.csv --rank 1 --debug").err()).contains("\tat org.boolfactor");
  }

  @Test
  void unwritableOutputsAreReportedBeforeTheSearch() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "");
    bmf("factorize % --rank 2 --time 1h --out %", EXAMPLE, file.resolve("out"))
        .fails(2, file.toString());
    bmf("factorize % --rank 2 --time 1h --complete %", EXAMPLE, file.resolve("x.csv"))
        .fails(2, file.toString());
  }

  @Test
  void completionNeverReplacesTheInput() throws IOException {
    Path input = Files.copy(EXAMPLE, folder.resolve("x.csv"));
    bmf("factorize % --rank 2 --complete %", input, input).fails(2, "input");
    assertThat(input).hasSameBinaryContentAs(EXAMPLE);
  }

  @Test
  void completionNeverReplacesAResult() {
    Path w = folder.resolve("W.csv");
    bmf("factorize % --rank 2 --out % --complete %", EXAMPLE, folder, w).fails(2, "result");
    bmf("factorize % --rank 2 --starts 1 --out %", EXAMPLE, folder).succeeds();
    bmf("factorize % --rank 2 --complete %", EXAMPLE, w).fails(2, "result");
  }

  @Test
  void ranksThatTheTimeDidNotReachAreNotJudged() throws IOException {
    Invocation hurried = bmf("factorize % --rank auto --time 0.000001ms", EXAMPLE).succeeds();
    assertThat(hurried.err()).contains("too low");
    assertThat(hurried.out()).doesNotContain("No structure", "optimal");
    assertThat(
            bmf("factorize % --rank 2..6 --time 0.000001ms --json", EXAMPLE)
                .json()
                .get("rankCurve"))
        .hasSize(1);
  }

  @Test
  void realValuesAreOptimalWhenEachIsRounded() throws IOException {
    JsonNode result = piped("1,0.4,0\n1,0.6,1\n0,1,0.9\n", "factorize - --rank 3 --json").json();
    assertThat(result.get("optimal").asBoolean()).isTrue();
    assertThat(result.get("lowerBound").asDouble()).isCloseTo(0.33, within(1e-9));
  }

  @Test
  void completeFillsMissingCells() throws IOException {
    Path filled = folder.resolve("filled.csv");
    piped("id,a,b,c\nr,1,1,0\ns,1,?,?\nt,1,1,0\n", "factorize - --rank 1 --complete %", filled)
        .succeeds();
    assertThat(Files.readAllLines(filled)).contains("s,1,1,0");
  }

  @Test
  void startGoesOnFromASavedResult() throws IOException {
    bmf("factorize % --rank 3 --out %", EXAMPLE, folder).succeeds();
    JsonNode result =
        bmf("factorize % --rank 3 --algorithm ao --start % --json", EXAMPLE, folder).json();
    assertThat(result.get("error").asInt()).isEqualTo(2);
    bmf("factorize % --rank 3 --algorithm ao --init rows --start %", EXAMPLE, folder)
        .fails(2, "--init");
  }

  @Test
  void noFalsePositivesCoversNoZero() throws IOException {
    JsonNode result =
        bmf("factorize % --rank 3 --starts 2 --no-false-positives --json", EXAMPLE).json();
    assertThat(result.get("falsePositives").asInt()).isZero();
    assertThat(result.get("falseNegatives").asInt()).isPositive();
  }

  @Test
  void proveCertifiesTheOptimum() throws IOException {
    JsonNode result = bmf("factorize % --rank 3 --prove --json", EXAMPLE).json();
    assertThat(result.get("optimal").asBoolean()).isTrue();
    assertThat(result.get("lowerBound").asInt()).isEqualTo(2);
  }

  @Test
  void aRangeOfRanksPrintsTheCurve() {
    assertThat(bmf("factorize % --rank 1..4 --starts 2", EXAMPLE).succeeds().out())
        .containsPattern("\n +3 +2 ");
  }

  @Test
  void autoFindsThePlantedRank() throws IOException {
    Path matrix = folder.resolve("x.csv");
    bmf("generate --rows 80 --columns 50 --rank 3 --noise 0.02 --out %", matrix).succeeds();
    assertThat(bmf("factorize % --rank auto --starts 2 --json", matrix).json().get("rank").asInt())
        .isEqualTo(3);
  }

  @Test
  void holdoutIsScoredBesideTheBaseline() {
    assertThat(bmf("factorize % --rank 3 --starts 2 --holdout 0.1", EXAMPLE).succeeds().out())
        .contains("hidden cells", "majority");
  }

  @Test
  void outFormatAndImageShapeReachTheFolder() {
    bmf(
            "factorize % --rank 2 --starts 1 --out % --out-format npy,mtx --image-shape 3x4",
            EXAMPLE, folder)
        .succeeds();
    assertThat(folder.toFile().list()).contains("W.npy", "H.mtx", "report.html");
    bmf("factorize % --rank 2 --time 1h --out % --image-shape 7x7", EXAMPLE, folder).fails(2, "7");
  }

  @Test
  void quietDropsNotices() {
    String blanks = "id,a,b\nr,x,\ns,,x\n";
    assertThat(piped(blanks, "factorize - --rank 2").succeeds().err()).isNotEmpty();
    assertThat(piped(blanks, "factorize - --rank 2 --quiet").succeeds().err()).isEmpty();
  }

  @Test
  void labelsCannotSteerTheTerminal() {
    assertThat(piped("id,a\u202Eb,c\nr,1,1\ns,1,0\n", "factorize - --rank 2").succeeds().out())
        .contains("a b");
  }

  private static int[][] cells(Path csv) throws IOException {
    return Files.readAllLines(csv).stream()
        .skip(1)
        .map(line -> Arrays.stream(line.split(",")).skip(1).mapToInt(Integer::parseInt).toArray())
        .toArray(int[][]::new);
  }
}
