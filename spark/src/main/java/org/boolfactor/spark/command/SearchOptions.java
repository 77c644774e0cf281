package org.boolfactor.spark.command;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boolfactor.matrix.ErrorCosts;
import org.boolfactor.run.Algorithm;
import org.boolfactor.run.Initialization;
import org.boolfactor.run.Settings;
import picocli.CommandLine.Option;

/** The options that become {@link Settings}. */
final class SearchOptions {
  private static final Pattern TIME = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+) ?(ms|s|m|h|)");

  private Settings settings = Settings.defaults();
  private boolean falsePositivesSet;

  Settings get() {
    return settings;
  }

  @Option(names = "--time", paramLabel = "T", description = "Limit on the search: 500ms, 10s, 5m.")
  void time(String text) {
    Matcher time = TIME.matcher(text);
    if (!time.matches()) {
      throw new IllegalArgumentException(
          "'" + text + "' is not a time: give one such as 10s or 5m.");
    }
    double nanos =
        switch (time.group(2)) {
          case "ms" -> 1e6;
          case "m" -> 60e9;
          case "h" -> 3600e9;
          default -> 1e9;
        };
    settings =
        settings.withTime(Duration.ofNanos(Math.round(Double.parseDouble(time.group(1)) * nanos)));
  }

  @Option(names = "--starts", paramLabel = "N", description = "Limit on work, over all executors.")
  void starts(long starts) {
    settings = settings.withStarts(starts);
  }

  @Option(names = "--seed", paramLabel = "N", description = "The source of all randomness.")
  void seed(long seed) {
    settings = settings.withSeed(seed);
  }

  @Option(names = "--threads", paramLabel = "N", description = "Threads of the driver.")
  void threads(int threads) {
    settings = settings.withThreads(threads);
  }

  @Option(names = "--algorithm", paramLabel = "NAME", description = "${COMPLETION-CANDIDATES}.")
  void algorithm(Algorithm algorithm) {
    settings = settings.withAlgorithm(algorithm);
  }

  @Option(names = "--backend", paramLabel = "NAME", description = "auto, or a backend in the jar.")
  void backend(String name) {
    settings = settings.withBackend(name);
  }

  @Option(names = "--init", paramLabel = "NAME", description = "alternate, nmf, rows, columns.")
  void initialization(Initialization initialization) {
    settings = settings.withInitialization(initialization);
  }

  @Option(names = "--false-positive-cost", paramLabel = "C", description = "Of covering a zero.")
  void falsePositiveCost(double cost) {
    if (falsePositivesSet) {
      throw new IllegalArgumentException(
          "--no-false-positives forbids what --false-positive-cost prices: give one of them.");
    }
    falsePositivesSet = true;
    settings = settings.withCosts(new ErrorCosts(cost, settings.costs().falseNegative()));
  }

  @Option(names = "--false-negative-cost", paramLabel = "C", description = "Of leaving out a one.")
  void falseNegativeCost(double cost) {
    settings = settings.withCosts(new ErrorCosts(settings.costs().falsePositive(), cost));
  }

  @Option(names = "--no-false-positives", description = "Never cover a zero.")
  void noFalsePositives(boolean forbidden) {
    if (forbidden) {
      falsePositiveCost(Double.POSITIVE_INFINITY);
    }
  }
}
