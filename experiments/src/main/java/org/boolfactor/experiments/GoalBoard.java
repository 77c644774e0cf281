package org.boolfactor.experiments;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.boolfactor.Factorizer;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.options.internal.SettingOptions;
import org.boolfactor.run.Improvement;
import org.boolfactor.run.Monitor;
import org.boolfactor.run.Result;
import org.boolfactor.run.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A scoreboard that runs each of its {@link Goal}s once, and counts those that are met. */
abstract class GoalBoard extends Experiment {
  private final String measure;
  private final Duration usualTime;

  @Mixin private DataFolder data;
  @Mixin private SettingOptions.Backend backend;

  @Option(names = "--matrices", split = ",", paramLabel = "NAME", description = "Default: all.")
  private List<String> matrices = new ArrayList<>();

  @Option(names = "--time", description = "For each cell. Quick: 1s.")
  private @Nullable Duration time;

  @Option(names = "--stop-when-met", description = "End a cell once it reaches its figure.")
  private boolean stopWhenMet;

  /** Takes the name of what is measured, and the time that a cell gets by default. */
  GoalBoard(String measure, Duration usualTime) {
    this.measure = measure;
    this.usualTime = usualTime;
  }

  abstract List<Goal> goals();

  @Override
  final Table measure(Factorizer factorizer) {
    Duration limit = budget(time, usualTime, Duration.ofSeconds(1));
    Settings settings = backend.applyTo(settings()).withTime(limit);
    Table table =
        new Table(
            "%s%s within %s s on backend %s"
                .formatted(
                    Character.toUpperCase(measure.charAt(0)),
                    measure.substring(1),
                    Table.text(limit),
                    settings.backend()),
            "data",
            "options",
            measure,
            "to reach",
            "met",
            "lower bound",
            "proven",
            "seconds to best",
            "seconds");
    List<Goal> goals = Choice.of(goals(), Goal::data, matrices);
    int met = 0;
    int beaten = 0;
    for (Goal goal : goals) {
      Matrix x = data.read(goal.file());
      Result result =
          goal.job()
              .run(stopWhenMet ? factorizer.withMonitor(stopAt(goal)) : factorizer, x, settings);
      double score = goal.score().applyAsDouble(result);
      met += goal.isMetBy(result) ? 1 : 0;
      beaten += score < goal.figure() ? 1 : 0;
      record(
          table,
          goal.data(),
          goal.variant(),
          score,
          goal.figure(),
          goal.isMetBy(result),
          result.lowerBound(),
          result.optimal(),
          result.log().timeToBest(),
          result.log().elapsed());
    }
    table.conclude("%d of %d cells met, %d of them beaten.".formatted(met, goals.size(), beaten));
    return table;
  }

  /** Returns the number of factors of a cover, which must be exact. */
  static int roles(Result cover) {
    if (cover.fit().error() != 0) {
      throw new IllegalStateException("The cover has " + cover.fit().error() + " wrong cells.");
    }
    return cover.factors().rank();
  }

  private static Monitor stopAt(Goal goal) {
    AtomicBoolean met = new AtomicBoolean();
    return new Monitor() {
      @Override
      public void improved(Improvement improvement, Supplier<Result> result) {
        met.set(goal.isMetBy(result.get()));
      }

      @Override
      public boolean isCancelled() {
        return met.get();
      }
    };
  }
}
