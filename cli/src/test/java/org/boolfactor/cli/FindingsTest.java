package org.boolfactor.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boolfactor.cli.Invocation.EXAMPLE;
import static org.boolfactor.cli.Invocation.bmf;
import static org.boolfactor.cli.Invocation.piped;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boolfactor.formats.read.MatrixFiles;
import org.boolfactor.formats.result.ResultFolder;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Exceptions and descriptions, as the commands give them. */
class FindingsTest {
  private static final Path STAFF = Invocation.ROOT.resolve("examples/staff.csv");

  @TempDir Path folder;

  @Test
  void theSummaryNamesTheExceptionsOfTheExample() {
    assertThat(bmf("factorize % --rank 3 --starts 2", EXAMPLE).succeeds().out())
        .contains("Chen has payroll, unlike all 5 peers.", "Hana lacks wiki, unlike all 3 peers.");
  }

  @ParameterizedTest
  @CsvSource({
    "x.csv,   0,   --false-negative-cost 1",
    "x.pairs, 0,   --false-positive-cost 3",
    "x.csv,   0.2, --false-negative-cost 2.5"
  })
  void theSavedExceptionsEqualARecount(String name, double missing, String costs)
      throws IOException {
    Path input = folder.resolve(name);
    Path out = folder.resolve("out");
    bmf("generate --rows 40 --columns 30 --rank 4 --noise 0.15 --missing % --out %", missing, input)
        .succeeds();
    bmf("factorize % --rank 3 --starts 1 --out % " + costs, input, out).succeeds();
    Matrix x = MatrixFiles.read(input);
    Factors factors = ResultFolder.read(out).factorsFor(x);
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < x.rows(); i++) {
      for (int j = 0; j < x.columns(); j++) {
        if (x.get(i, j) == (factors.covers(i, j) ? 0 : 1)) {
          String kind = factors.covers(i, j) ? "lacking" : "extra";
          expected.add(String.join(",", x.rowLabels().get(i), x.columnLabels().get(j), kind));
        }
      }
    }
    List<String> lines = Files.readAllLines(out.resolve("exceptions.csv"));
    assertThat(lines.get(0)).isEqualTo("row,column,kind,factors,score");
    assertThat(lines.stream().skip(1).map(line -> line.replaceFirst("(extra|lacking),.*", "$1")))
        .containsExactlyInAnyOrderElementsOf(expected);

    Path again = folder.resolve("again.csv");
    bmf("evaluate % % --exceptions %", input, out, again).succeeds();
    assertThat(again).hasSameBinaryContentAs(out.resolve("exceptions.csv"));
    JsonNode applied = bmf("apply % % --exceptions % --json", input, out, again).json();
    assertThat(Files.readAllLines(again)).hasSize(1 + applied.get("error").asInt());
  }

  @Test
  void aCapIsStatedWhereItApplies() throws IOException {
    Invocation run =
        bmf("factorize % --rank 3 --starts 2 --max-exceptions 1 --json --out %", EXAMPLE, folder);
    assertThat(run.json().at("/exceptions/count").asInt()).isEqualTo(2);
    assertThat(run.json().at("/exceptions/listed").asInt()).isEqualTo(1);
    assertThat(run.err()).contains("Only the 1 most surprising of 2");
    assertThat(bmf("explain % --row Hana", folder).succeeds().err()).contains("only 1 of its 2");
  }

  @Test
  void factorsAreDescribedByATableOrByFieldsOfTheInput() throws IOException {
    List<String> people =
        IntStream.range(0, 60).mapToObj(i -> "p" + i + (i < 30 ? ",=1+1" : ",Sales")).toList();
    List<String> cells =
        IntStream.range(0, 60).mapToObj(i -> i > 0 && i <= 30 ? ",1,1,0" : ",0,0,1").toList();
    String wide =
        IntStream.range(0, 60)
            .mapToObj(i -> people.get(i) + cells.get(i))
            .collect(Collectors.joining("\n", "id,@dept,a,b,c\n", "\n"));
    Path table = folder.resolve("people.csv");
    Files.writeString(table, "id,@dept\n" + String.join("\n", people));
    Path out = folder.resolve("out");

    String summary = piped(wide, "cover - --describe-by @dept --out %", out).succeeds().out();
    assertThat(summary).contains("@dept = Sales (precision 96.7%, recall 96.7%)");
    assertThat(Files.readAllLines(out.resolve("descriptions.csv")))
        .contains("F1,'@dept = =1+1,0.967,0.967");
    assertThat(Files.readAllLines(out.resolve("misfits.csv")))
        .contains("F1,p30,unfit-member", "F1,p0,fitting-non-member");
    assertThat(bmf("explain % --factor F2", out).succeeds().out()).contains("F2: @dept = Sales");

    Path misfits = folder.resolve("misfits.csv");
    piped(
            wide,
            "evaluate - % --drop-columns @dept --describe-by % --misfits %",
            out,
            table,
            misfits)
        .succeeds();
    assertThat(misfits).hasSameBinaryContentAs(out.resolve("misfits.csv"));
  }

  @Test
  void attributesOfOtherRowsAreRefusedAndAbsentOnesNamed() throws IOException {
    Path table = Files.writeString(folder.resolve("people.csv"), "id,team\nZoe,red\nYan,blue\n");
    bmf("cover % --describe-by %", EXAMPLE, table).fails(2, "none of the matrix's rows", "Ada");
    Files.writeString(table, Files.readString(STAFF).replace("Luis", "Louis"));
    assertThat(bmf("cover % --describe-by %", EXAMPLE, table).succeeds().err())
        .contains("1 row", "Luis");
    bmf("cover % --describe-by nowhere.csv", EXAMPLE).fails(2, "nowhere.csv");
    bmf("cover % --misfits %", EXAMPLE, folder.resolve("m.csv")).fails(2, "--describe-by");
  }

  @Test
  void noListReplacesAnInputAResultOrAnotherList() throws IOException {
    Path input = Files.copy(EXAMPLE, folder.resolve("x.csv"));
    Path staff = Files.copy(STAFF, folder.resolve("staff.csv"));
    Path out = folder.resolve("out");
    for (Path taken : Set.of(input, staff, out.resolve("members.csv"), folder.resolve("y.csv"))) {
      bmf(
              "factorize % --rank 2 --time 1h --describe-by % --out % --complete % --exceptions %",
              input, staff, out, folder.resolve("y.csv"), taken)
          .fails(2, taken.toString(), "another name");
    }
    assertThat(out).doesNotExist();
  }

  @Test
  void theSummaryStaysAboutAScreenAtAnyRank() {
    Path input = folder.resolve("x.csv");
    bmf("generate --rows 60 --columns 50 --rank 10 --noise 0.3 --out %", input).succeeds();
    assertThat(bmf("factorize % --rank 40 --starts 1 --algorithm ao", input).succeeds().out())
        .contains("smaller factors")
        .satisfies(text -> assertThat(text.lines()).hasSizeLessThanOrEqualTo(24));
    assertThat(bmf("factorize % --rank 1..10 --starts 1", EXAMPLE).succeeds().out().lines())
        .hasSizeLessThanOrEqualTo(32);
  }

  @Test
  void explainClaimsNothingOfExceptionsThatItDoesNotKnow() throws IOException {
    Path capped = folder.resolve("capped");
    bmf("factorize % --rank 3 --starts 2 --max-exceptions 1 --out %", EXAMPLE, capped).succeeds();
    assertThat(bmf("explain % --row Hana", capped).out()).contains("No exceptions among those");

    Path w = capped.resolve("W.csv");
    Files.writeString(w, Files.readString(w).replaceFirst("Chen,.*", "Chen,0,0,0"));
    Invocation edited = bmf("explain % --row Chen", capped);
    assertThat(edited.out()).doesNotContain("exception");
    assertThat(edited.err()).contains("edited factors");
  }

  @ParameterizedTest
  @ValueSource(strings = {"list.xlsx", "list.tsv", "list.csv.gz", "list"})
  void aListIsNotWrittenUnderTheNameOfAnotherFormat(String name) {
    bmf("cover % --exceptions %", EXAMPLE, folder.resolve(name)).fails(2, ".csv");
  }
}
