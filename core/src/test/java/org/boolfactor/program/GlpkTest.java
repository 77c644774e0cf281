package org.boolfactor.program;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.boolfactor.conformance.BruteForce;
import org.boolfactor.conformance.RandomProblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Has GLPK, the strictest reader that we know, solve exported programs. */
class GlpkTest {
  @Test
  void anLpFileAlwaysHasAConstraint() throws IOException {
    StringBuilder text = new StringBuilder();
    ProgramFormat.LP.write(new RandomProblems(1).program(3, 0), text);
    assertThat(text).contains("Subject To\n c1:");
  }

  @ParameterizedTest
  @CsvSource({"LP, --lp", "MPS, --freemps"})
  void findsTheOptimum(ProgramFormat format, String flag, @TempDir Path folder) throws Exception {
    RandomProblems random = new RandomProblems(2);
    for (int trial = 0; trial < 12; trial++) {
      BinaryProgram program = random.program(trial, trial % 3);
      StringBuilder text = new StringBuilder();
      format.write(program, text);
      Files.writeString(folder.resolve("program"), text);
      Process glpk = start(folder, "glpsol", flag, "program", "--output", "answer");
      String log = new String(glpk.getInputStream().readAllBytes(), UTF_8);
      assertThat(glpk.waitFor()).as(log).isZero();
      assertThat(Files.readString(folder.resolve("answer")))
          .containsPattern(
              BruteForce.optimum(program).stream()
                  .mapToObj(optimum -> "OPTIMAL\\s+Objective: +cost = " + optimum + " ")
                  .findAny()
                  .orElse("INTEGER EMPTY"));
    }
  }

  private static Process start(Path folder, String... command) {
    try {
      return new ProcessBuilder(command).directory(folder.toFile()).start();
    } catch (IOException e) {
      return abort("Install glpk-utils.");
    }
  }
}
