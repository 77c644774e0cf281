package org.boolfactor.experiments;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Arrays;
import org.boolfactor.backend.BackendUnavailableException;
import org.boolfactor.run.Algorithm;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The command behind {@code experiments/run}. */
@Command(
    name = "experiments/run",
    description = "Repeats the paper's experiments and prints our figures beside its own.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    subcommands = {
      LeastSquaresTimes.class,
      CombinationTimes.class,
      MultiStartErrors.class,
      StartCounts.class,
      Polishing.class,
      Faces.class,
      Scoreboard.class,
      Scaling.class,
      ReadingTimes.class,
      RoleCovers.class,
      Proofs.class,
      PlantedRanks.class,
      KernelTimes.class,
      Download.class
    })
public final class Experiments {
  private Experiments() {}

  /** Runs one experiment, and exits with the same statuses as {@code bmf}. */
  public static void main(String[] args) {
    System.exit(commandLine().execute(args));
  }

  static CommandLine commandLine() {
    return new CommandLine(new Experiments())
        .registerConverter(Duration.class, Experiments::duration)
        .registerConverter(Algorithm.class, Experiments::algorithm)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler(Experiments::report);
  }

  private static Duration duration(String text) {
    if (!text.matches("\\d+(\\.\\d+)?(ms|s|m)?")) {
      throw new CommandLine.TypeConversionException(
          "'" + text + "' is not a time: write it like 500ms, 10s or 5m.");
    }
    double unit = text.endsWith("ms") ? 1e6 : text.endsWith("m") ? 60e9 : 1e9;
    return Duration.ofNanos((long) (unit * Double.parseDouble(text.replaceAll("[ms]", ""))));
  }

  private static Algorithm algorithm(String text) {
    return Arrays.stream(Algorithm.values())
        .filter(algorithm -> algorithm.toString().equals(text))
        .findFirst()
        .orElseThrow(
            () ->
                new CommandLine.TypeConversionException(
                    "'" + text + "' is not one of " + Arrays.toString(Algorithm.values())));
  }

  private static int report(Exception e, CommandLine command, ParseResult unused) throws Exception {
    if (e instanceof IOException || e instanceof UncheckedIOException) {
      command.getErr().println(e);
      return 1;
    }
    if (e instanceof IllegalArgumentException || e instanceof BackendUnavailableException) {
      command.getErr().println(e.getMessage());
      return e instanceof IllegalArgumentException ? 2 : 3;
    }
    throw e;
  }
}
