package org.boolfactor.backend.gurobi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real library, in a process whose locale has a decimal comma. It needs no licence. */
class DecimalCommaTest {
  /** Prints what the library makes of 0.5 as text, and then of two values that we set. */
  static final class Child {
    private Child() {}

    public static void main(String[] arguments) throws GRBException {
      GRBEnv environment = new GRBEnv(true);
      new Parameters(Map.of("Heuristics", "0.5", "MIPGap", "9.5E-4")).applyTo(environment);
      environment.set("TimeLimit", "0.5");
      for (GRB.DoubleParam parameter :
          List.of(GRB.DoubleParam.TimeLimit, GRB.DoubleParam.Heuristics, GRB.DoubleParam.MIPGap)) {
        System.out.println(environment.get(parameter));
      }
      environment.dispose();
    }
  }

  @Test
  void fractionsArriveWhole(@TempDir Path locales) throws Exception {
    assumeTrue(Files.exists(Path.of("/usr/share/i18n/locales/de_DE")), "Install locales.");
    run(new ProcessBuilder("localedef", "-i", "de_DE", "-f", "ISO-8859-1", locales + "/de_DE"));
    // Gurobi's jar goes first, so that the child does not get the test double.
    Path jar = Path.of(GRB.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    ProcessBuilder child =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            jar + File.pathSeparator + System.getProperty("java.class.path"),
            Child.class.getName());
    child.environment().putAll(Map.of("LOCPATH", locales.toString(), "LC_ALL", "de_DE"));
    assertThat(run(child)).containsExactly("0.0", "0.5", "9.5E-4");
  }

  private static List<String> run(ProcessBuilder command) throws IOException, InterruptedException {
    Process process = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).isZero();
    return output.lines().toList();
  }
}
