package org.boolfactor.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The script that renews the manual's figures, on a page whose commands measure nothing. */
@DisabledOnOs(OS.WINDOWS)
class TablesTest {
  private static final String TABLE = "printf '### Title\\n\\n| new |\\n'";
  private static final String FAILING = "echo half; exit 3";
  private static final String TEXT = "echo words";

  @TempDir private Path folder;

  @Test
  void aFailureKeepsItsOldTableAndLosesNoOther() throws Exception {
    String old = block(TABLE, "old") + block(FAILING, "old") + block(TEXT, "old");
    assertThat(renew(old, ".")).isEqualTo(1);
    assertThat(page())
        .hasContent(
            block(TABLE, "`" + TABLE + "`:\n\n| new |")
                + block(FAILING, "old")
                + block(TEXT, "`echo words`:\n\n```text\nwords\n```"));
    assertThat(folder.resolve("log")).content().contains(TEXT, "2 of 3", "stays: " + FAILING);
  }

  @Test
  void aPatternPicksTheCommands() throws Exception {
    String old = block(FAILING, "old") + block(TEXT, "old");
    assertThat(renew(old, "nothing")).isEqualTo(2);
    assertThat(renew(old, "wor.s")).isZero();
    assertThat(page()).content().startsWith(block(FAILING, "old")).contains("```text");
  }

  @Test
  void aTableWithoutAnEndSwallowsNoProse() throws Exception {
    String old = "<!-- measured: " + TEXT + " -->\n" + block(TABLE, "old");
    assertThat(renew(old, "words")).isEqualTo(1);
    assertThat(page()).hasContent(old);
  }

  private static String block(String command, String content) {
    return "Prose.\n<!-- measured: " + command + " -->\n" + content + "\n<!-- end -->\n";
  }

  private Path page() {
    return folder.resolve("my page.md");
  }

  private int renew(String content, String pattern) throws IOException, InterruptedException {
    Files.writeString(page(), content);
    return new ProcessBuilder("./tables", pattern, page().toString())
        .redirectError(folder.resolve("log").toFile())
        .start()
        .waitFor();
  }
}
