package org.boolfactor.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

class GoalBoardTest {
  @Test
  void countsACellThatIsMissed(@TempDir Path data) throws IOException {
    StringBuilder diagonal = new StringBuilder();
    for (int user = 1; user <= 15; user++) {
      diagonal.append(user).append(' ').append(user).append('\n');
    }
    Path roles = Files.createDirectory(data.resolve("roles"));
    Files.writeString(roles.resolve("hc.txt"), diagonal);
    Files.writeString(roles.resolve("domino.txt"), diagonal);
    Invocation run = Invocation.of("cover --matrices hc,domino --data", data);
    assertThat(run.column("roles")).containsExactly("15", "15");
    assertThat(run.column("met")).containsExactly("no", "yes");
    assertThat(run.out()).endsWith("1 of 2 cells met, 1 of them beaten.\n");
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "BMF_DATA", matches = ".+")
  void eachModeEndsAtItsOwnFigure() {
    String cell = "high-rank --matrices zoo --ranks 7 --time 5m --stop-when-met";
    Invocation free = Invocation.of(cell);
    Invocation undercover = Invocation.of(cell + " --no-false-positives");
    assertThat(free.column("to reach")).containsExactly("138");
    assertThat(undercover.column("to reach")).containsExactly("170");
    assertThat(free.column("met")).isEqualTo(undercover.column("met")).containsExactly("yes");
  }
}
