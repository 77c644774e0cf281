package org.boolfactor.experiments;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.boolfactor.backend.BackendUnavailableException;
import org.boolfactor.options.internal.Converters;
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
      HighRanks.class,
      LargerData.class,
      Scaling.class,
      ReadingTimes.class,
      RoleCovers.class,
      RoleLimits.class,
      Memberships.class,
      BackendsUnderRules.class,
      Proofs.class,
      PlantedRanks.class,
      Recovery.class,
      KernelTimes.class,
      Tune.class,
      Download.class
    })
public final class Experiments {
  private Experiments() {}

  /** Runs one experiment, and exits with the same statuses as {@code bmf}. */
  public static void main(String[] args) {
    System.exit(commandLine().execute(args));
  }

  static CommandLine commandLine() {
    CommandLine line = new CommandLine(new Experiments());
    Converters.registerOn(line);
    return line.setExecutionExceptionHandler(Experiments::report);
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
