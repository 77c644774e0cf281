package org.boolfactor.experiments;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.boolfactor.experiments.harness.FreshJvm;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs another experiment twice, each time in a fresh JVM, since constants are read only once. */
@Command(
    name = "tune",
    description = "An experiment with the search's constants as they are, and with some changed.",
    footer = "  experiments/run tune --set FIRST_POPULATION=6 -- scoreboard --time 1s --ranks 10")
final class Tune implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--set",
      required = true,
      paramLabel = "NAME=VALUE",
      description = "A constant of the class Tuning.")
  private Map<String, Double> changes;

  @Parameters(description = "The experiment and its options, after --. Default: scoreboard.")
  private List<String> experiment = List.of("scoreboard");

  @Override
  public Integer call() throws IOException, InterruptedException {
    int status = run("With " + changes, changes);
    return status != 0 ? status : run("As they are", Map.of());
  }

  private int run(String title, Map<String, Double> values)
      throws IOException, InterruptedException {
    List<String> properties =
        values.entrySet().stream()
            .map(change -> "-Dboolfactor.tuning." + change.getKey() + "=" + change.getValue())
            .toList();
    Process process =
        FreshJvm.running(Experiments.class, properties, experiment)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    PrintWriter out = spec.commandLine().getOut();
    out.printf("# %s%n%n", title);
    try (BufferedReader table = process.inputReader()) {
      table.transferTo(out);
    }
    out.println();
    out.flush();
    return process.waitFor();
  }
}
