package org.boolfactor.experiments.search;

import java.time.Duration;
import java.util.List;
import org.boolfactor.Factorizer;
import org.boolfactor.experiments.harness.Experiment;
import org.boolfactor.experiments.harness.Table;
import org.boolfactor.matrix.Fit;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.matrix.Planted;
import org.boolfactor.run.Result;
import org.boolfactor.run.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Whether the rank of least description length is the one that was planted. */
@Command(name = "rank", description = "The rank chosen for planted matrices and for pure noise.")
public final class PlantedRanks extends Experiment {
  @Option(
      names = "--ranks",
      split = ",",
      paramLabel = "R",
      description = "0 is pure noise. Default: 0 and ten from 3 to 15; quick: 0,3.")
  private @Nullable List<Integer> ranks;

  @Option(
      names = "--densities",
      split = ",",
      paramLabel = "D",
      description = "Default: 0.1,0.3,0.5; quick: 0.3.")
  private @Nullable List<Double> densities;

  @Option(names = "--rows", description = "Default: 500.")
  private int rows = 500;

  @Option(names = "--columns", description = "Default: 200.")
  private int columns = 200;

  @Option(names = "--noise", description = "The share of flipped cells. Default: 0.05.")
  private double noise = 0.05;

  @Option(names = "--time", description = "For each matrix. Default: no limit.")
  private @Nullable Duration time;

  @Override
  protected Table measure(Factorizer factorizer) {
    Settings settings = time == null ? settings() : settings().withTime(time);
    Table table =
        new Table(
            "Ranks chosen for %s x %s matrices with noise %s".formatted(rows, columns, noise),
            "density",
            "planted rank",
            "chosen rank",
            "error",
            "planted error",
            "seconds");
    long seed = settings.seed();
    for (double density : budget(densities, List.of(0.1, 0.3, 0.5), List.of(0.3))) {
      for (int rank : budget(ranks, List.of(0, 3, 4, 5, 7, 8, 10, 11, 12, 14, 15), List.of(0, 3))) {
        Planted planted =
            rank == 0
                ? new Planted(rows, columns, 1, 0, density, 0, seed++)
                : new Planted(rows, columns, rank, density, noise, 0, seed++);
        Matrix x = planted.matrix();
        Result best = factorizer.chooseRank(x, settings).best();
        record(
            table,
            density,
            rank,
            best.factors().rank(),
            best.fit().error(),
            Fit.of(x, planted.factors()).error(),
            best.log().elapsed());
      }
    }
    return table;
  }
}
