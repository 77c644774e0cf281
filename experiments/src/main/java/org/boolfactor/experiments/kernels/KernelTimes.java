package org.boolfactor.experiments.kernels;

import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.boolfactor.Factorizer;
import org.boolfactor.experiments.harness.Experiment;
import org.boolfactor.experiments.harness.Table;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The time of each kernel beside that of its plain loop, measured by JMH. */
@Command(name = "kernels", description = "The pure-Java kernels beside plain loops, by JMH.")
public final class KernelTimes extends Experiment {
  private static final String PACKAGE = MaskedCost.class.getPackageName() + ".";
  private static final int ITERATIONS = 3;

  @Option(
      names = "--iteration",
      description = "Each of three warm-ups and three measurements. Default: 2s; quick: 200ms.")
  private @Nullable Duration iteration;

  @Override
  protected Table measure(Factorizer factorizer) {
    Map<String, Double> times = new TreeMap<>();
    for (RunResult result : run()) {
      times.put(
          result.getParams().getBenchmark().substring(PACKAGE.length()),
          result.getPrimaryResult().getScore());
    }
    Table table =
        new Table("Kernels on one thread", "kernel", "microseconds", "times as fast as plain");
    times.forEach(
        (name, time) -> {
          Double plain = times.get(name.substring(0, name.indexOf('.')) + ".plain");
          table.add(name, time, Objects.requireNonNull(plain) / time);
        });
    return table;
  }

  private Collection<RunResult> run() {
    TimeValue time =
        TimeValue.nanoseconds(
            budget(iteration, Duration.ofSeconds(2), Duration.ofMillis(200)).toNanos());
    Options options =
        new OptionsBuilder()
            .include(PACKAGE)
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MICROSECONDS)
            .forks(1)
            .warmupIterations(ITERATIONS)
            .warmupTime(time)
            .measurementIterations(ITERATIONS)
            .measurementTime(time)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    try {
      return new Runner(options).run();
    } catch (RunnerException e) {
      throw new IllegalStateException("JMH could not run the benchmarks.", e);
    }
  }
}
