package org.boolfactor.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boolfactor.cli.Invocation.bmf;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Imitations of the files that people export, each with its right reading. */
class ExportsTest {
  private static final Path EXPORTS = Path.of("src/test/resources/org/boolfactor/cli/exports");
  private static final String READINGS = "exports.csv";
  private static final String ADVICE = "Try: bmf ";
  private static final Pattern SHELL_WORD = Pattern.compile("('[^']*'|[^\\s'])+");

  @ParameterizedTest(name = "{0} {1}")
  @CsvFileSource(resources = READINGS, delimiter = '|', quoteCharacter = '`', numLinesToSkip = 1)
  void readsRightlyWithItsOptions(String file, String options, String right) throws IOException {
    JsonNode read = typed("inspect " + EXPORTS.resolve(file) + " " + options).json();
    assertThat(counts(read)).isEqualTo(right);
    assertThat(read.get("warnings")).isEmpty();
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = READINGS, delimiter = '|', quoteCharacter = '`', numLinesToSkip = 1)
  void readsRightlyWithNoneOrByPastingTheAdvice(String file, String options, String right)
      throws IOException {
    Invocation bare = typed("inspect " + EXPORTS.resolve(file));
    String said = bare.status() == 0 ? bare.json().get("warnings").path(0).asText() : bare.err();
    if (said.isEmpty()) {
      assertThat(counts(bare.json())).isEqualTo(right);
      return;
    }
    assertThat(options).as("needs options").isNotEmpty();
    assertThat(said).containsOnlyOnce(ADVICE);
    JsonNode advised = typed(said.substring(said.indexOf(ADVICE) + ADVICE.length())).json();
    assertThat(counts(advised)).isEqualTo(right);
    assertThat(advised.get("warnings")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "fmt-pretty.json, JSON, CSV",
    "fmt-compact.json, JSON, jq",
    "fmt-numpy-print.txt, NumPy, numpy.save",
    "fmt-cells.h5ad, HDF5, to_csv",
    "fmt-old.xls, .xls, .xlsx"
  })
  void otherFormatsAreRefusedByName(String file, String name, String remedy) {
    bmf("inspect %", EXPORTS.resolve(file)).fails(2, name, remedy);
  }

  @Test
  void marksAgainstBlanksNeedFourRolesHoweverTheyAreRead() throws IOException {
    for (String options : List.of("--presence", "--one-hot", "--one-hot --empty zero")) {
      JsonNode cover = bmf("cover % --json " + options, EXPORTS.resolve("marks-member.csv")).json();
      assertThat(cover.get("rank").asInt()).as(options).isEqualTo(4);
    }
  }

  @Test
  void theConfigTakesTheSameOptions(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("long.csv"),
            "who,app,role,state\nann,crm,read,A\nANN,erp,read,B\nbob,crm,read,C\nsum,all,all,2\n");
    Path config =
        Files.writeString(
            folder.resolve("bmf.toml"),
            """
            row-field = "who"
            column-field = ["app", 3]
            value-field = "state"
            ones = ["A"]
            zeros = ["B"]
            unknown = ["C"]
            header-rows = 1
            drop-rows = ["sum"]
            ignore-case = true
            """);
    assertThat(counts(bmf("inspect % --json --config %", file, config).json()))
        .isEqualTo("2 x 2, 1 ones, 1 missing");
  }

  /** Runs a line as a shell would split it. */
  private static Invocation typed(String line) {
    Object[] words =
        Stream.concat(
                SHELL_WORD.matcher(line).results().map(word -> word.group().replace("'", "")),
                Stream.of("--json"))
            .toArray();
    return bmf("% ".repeat(words.length), words);
  }

  private static String counts(JsonNode read) {
    int missing = read.get("missing").asInt();
    return "%s x %s, %s ones".formatted(read.get("rows"), read.get("columns"), read.get("ones"))
        + (missing > 0 ? ", " + missing + " missing" : "");
  }
}
