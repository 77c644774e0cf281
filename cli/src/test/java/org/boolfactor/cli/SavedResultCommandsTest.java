package org.boolfactor.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boolfactor.cli.Invocation.EXAMPLE;
import static org.boolfactor.cli.Invocation.bmf;
import static org.boolfactor.cli.Invocation.piped;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that look into saved results, starting from one that 0.1.0 saved. */
class SavedResultCommandsTest {
  @TempDir Path folder;
  private Path roles;

  @BeforeEach
  void copyTheReleasedResult() throws IOException {
    roles = Files.createDirectory(folder.resolve("roles"));
    for (String name : List.of("W.csv", "H.csv", "report.html", "result.json")) {
      Files.copy(Path.of("src/test/resources/saved-by-0.1.0", name), roles.resolve(name));
    }
  }

  @Test
  void itOpensInEveryCommandAndCanBeWrittenOver() throws IOException {
    assertThat(bmf("evaluate % %", EXAMPLE, roles).succeeds().out()).contains("Chen has payroll");
    assertThat(bmf("apply % % --json", EXAMPLE, roles).json().get("error").asInt()).isEqualTo(2);
    assertThat(bmf("diff % % --json", roles, roles).json().get("unchanged").asInt()).isEqualTo(3);
    bmf("export % % --column wiki --out %", EXAMPLE, roles, folder.resolve("x.lp")).succeeds();
    Invocation explained = bmf("explain % --row Chen", roles).succeeds();
    assertThat(explained.out()).contains("F1", "deploy").doesNotContain("exception");
    assertThat(explained.err()).contains("without its exceptions", "bmf evaluate");

    bmf("factorize % --rank 3 --starts 1 --start % --out %", EXAMPLE, roles, roles).succeeds();
    assertThat(roles.toFile().list()).contains("exceptions.csv", "members.csv");
  }

  @Test
  void explainShowsWhatEachFactorGivesAndTheExceptions() throws IOException {
    bmf("factorize % --rank 3 --starts 1 --start % --out %", EXAMPLE, roles, roles).succeeds();
    JsonNode emil = bmf("explain % --row Emil --json", roles).json();
    assertThat(emil.get("factors").findValuesAsText("factor")).containsExactly("F1", "F2");
    assertThat(emil.at("/factors/0/givesAlone")).hasToString("[\"code\",\"deploy\"]");
    assertThat(emil.get("exceptions")).isEmpty();
    assertThat(bmf("explain % --column payroll", roles).succeeds().out())
        .contains("F3", "Inés, Jonas, Keiko, Luis", "Chen has payroll");
    bmf("explain % --row Chem", roles).fails(2, "Did you mean 'Chen'?");
    bmf("explain % --row Chen --column wiki", roles).fails(2, "one of");
  }

  @Test
  void diffSaysWhatIsNewGoneOrChanged() throws IOException {
    Path later = Files.createDirectory(folder.resolve("later"));
    Files.writeString(later.resolve("W.csv"), "row,guests,F9\nMia,1,0\nJonas,0,1\nKeiko,0,1\n");
    Files.writeString(
        later.resolve("H.csv"),
        "factor,wifi,bank,payroll,invoices,email\nguests,1,0,0,0,0\nF9,0,1,1,1,1\n");
    assertThat(bmf("diff % %", roles, later).succeeds().out())
        .contains(
            "1 new, 2 gone, 1 changed, 0 unchanged",
            "New: guests",
            "Gone: F1",
            "Changed: F9, which was F3",
            "loses 2 rows: Inés, Luis");
    assertThat(bmf("diff % % --json", roles, later).json().at("/factors/1/old").asText())
        .isEqualTo("F3");
  }

  @Test
  void evaluateListsWhatBreaksTheRulesAndWhoHoldsWhatShouldBeApart() throws IOException {
    Path apart = Files.writeString(folder.resolve("apart.txt"), "deploy,payroll\ncode,tickets\n");
    String line = "evaluate % % --max-factors-per-row 1 --apart %";
    JsonNode checked = bmf(line + " --json", EXAMPLE, roles, apart).json();
    assertThat(checked.get("violations")).hasSize(2).asString().contains("Emil", "Inés");
    assertThat(checked.get("conflicts").findValuesAsText("row")).containsExactly("Chen", "Emil");
    assertThat(checked.get("memberships").asInt()).isEqualTo(28);
    assertThat(bmf(line, EXAMPLE, roles, apart).succeeds().out())
        .contains("2 violations", "Row Chen has all of deploy, payroll in the data.");
    assertThat(bmf("evaluate % % --max-factors-per-row 2", EXAMPLE, roles).succeeds().out())
        .contains("obey");
  }

  @Test
  void applyKeepsTheNamesOfTheFactors() throws IOException {
    for (Path file : List.of(roles.resolve("W.csv"), roles.resolve("H.csv"))) {
      Files.writeString(file, Files.readString(file).replace("F3", "Finance"));
    }
    Path out = folder.resolve("out");
    piped(
            "id,email,invoices,payroll,bank,code,tickets\nMia,1,1,1,1,0,0\n",
            "apply - % --out %",
            roles,
            out)
        .succeeds();
    assertThat(out.resolve("members.csv")).content().contains("Finance,row,Mia");
  }
}
