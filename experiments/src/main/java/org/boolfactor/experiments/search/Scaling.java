package org.boolfactor.experiments.search;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.boolfactor.Factorizer;
import org.boolfactor.experiments.harness.Experiment;
import org.boolfactor.experiments.harness.Table;
import org.boolfactor.matrix.Fit;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.matrix.Planted;
import org.boolfactor.run.Algorithm;
import org.boolfactor.run.Improvement;
import org.boolfactor.run.Monitor;
import org.boolfactor.run.Result;
import org.boolfactor.run.RunLog;
import org.boolfactor.run.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** How time and memory grow with the rows of a planted matrix, and shrink with threads. */
@Command(name = "scaling", description = "Time and memory over rows and threads, on planted data.")
public final class Scaling extends Experiment {
  private static final double NOISY_SHARE_OF_ONES = 0.1;

  @Option(
      names = "--rows",
      split = ",",
      paramLabel = "M",
      description = "Default: 100000,1000000; quick: 1000,10000.")
  private @Nullable List<Integer> rows;

  @Option(names = "--columns", description = "Default: 1000.")
  private int columns = 1000;

  @Option(names = "--rank", description = "Default: 20.")
  private int rank = 20;

  @Option(
      names = "--density",
      description = "The share of ones, of which a tenth are noise. Default: 0.02.")
  private double density = 0.02;

  @Option(
      names = "--starts",
      description = "The work that is timed on one thread and on all. Default: 4.")
  private int starts = 4;

  @Override
  protected Table measure(Factorizer factorizer) {
    Table table =
        new Table(
            "Planted rank %d with %d columns".formatted(rank, columns),
            "rows",
            "ones",
            "planted error",
            "error of search",
            "seconds to it",
            "seconds an AO round",
            "live MB",
            "seconds for " + starts + " starts, 1 thread",
            "on " + settings().threads());
    List<Integer> sizes = budget(rows, List.of(100_000, 1_000_000), List.of(1000, 10_000));
    Settings work = settings().withStarts(starts);
    factorizer.factorize(planted(sizes.get(0)).matrix(), rank, work); // Lets the JIT compile.
    for (int size : sizes) {
      Matrix x = planted(size).matrix();
      Result alone = factorizer.factorize(x, rank, work.withThreads(1));
      Result together = factorizer.factorize(x, rank, work);
      RunLog round =
          factorizer
              .factorize(
                  x, rank, settings().withAlgorithm(Algorithm.AO).withStart(together.factors()))
              .log();
      record(
          table,
          size,
          x.ones(),
          Fit.of(x, planted(size).factors()).error(),
          together.fit().error(),
          together.log().timeToBest(),
          round.elapsed().dividedBy(Math.max(1, round.rounds())),
          liveMegabytes(factorizer, x),
          alone.log().elapsed(),
          together.log().elapsed());
    }
    return table;
  }

  private Planted planted(int size) {
    double noise = density * NOISY_SHARE_OF_ONES;
    return new Planted(size, columns, rank, density - noise, noise, 0, settings().seed());
  }

  /** Returns the most heap that survives a collection at any improvement of one start. */
  private long liveMegabytes(Factorizer factorizer, Matrix x) {
    AtomicLong most = new AtomicLong();
    Monitor weighing =
        new Monitor() {
          @Override
          public void improved(Improvement improvement, Supplier<Result> result) {
            System.gc();
            most.accumulateAndGet(
                Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory(), Math::max);
          }
        };
    factorizer.withMonitor(weighing).factorize(x, rank, settings().withStarts(1));
    return most.get() >> 20;
  }
}
