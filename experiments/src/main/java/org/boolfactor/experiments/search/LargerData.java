package org.boolfactor.experiments.search;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.boolfactor.Factorizer;
import org.boolfactor.experiments.data.MatrixOptions;
import org.boolfactor.experiments.harness.Experiment;
import org.boolfactor.experiments.harness.Table;
import org.boolfactor.matrix.ErrorCosts;
import org.boolfactor.matrix.Fit;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.matrix.Planted;
import org.boolfactor.run.Holdout;
import org.boolfactor.run.Result;
import org.boolfactor.run.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The search on larger matrices, and what a slight change of the problem does to it. */
@Command(name = "larger", description = "Errors of search on larger matrices, 10 s each.")
public final class LargerData extends Experiment {
  private static final String PLANTED = "planted";

  /** A matrix by its name, its place in the data folder, its ranks, and the one to vary if any. */
  private record Data(String name, String file, List<Integer> ranks, int varied) {}

  private static final List<Data> ALL =
      List.of(
          new Data("mushroom", "large/mushroom.fimi", List.of(10, 20, 40, 80), 40),
          new Data("cbcl_binary", "faces/cbcl_binary.txt", List.of(20), 20),
          new Data("20news", "large/20news_w100.mat", List.of(10, 20), 0),
          new Data("retail", "large/retail.dat", List.of(50), 0),
          new Data(PLANTED, PLANTED, List.of(200), 0));

  @Mixin private MatrixOptions matrices;

  @Option(names = "--time", description = "For each run. Default: 10s; quick: 1s.")
  private @Nullable Duration time;

  @Override
  protected Table measure(Factorizer factorizer) {
    Duration limit = budget(time, Duration.ofSeconds(10), Duration.ofSeconds(1));
    Settings settings = settings().withTime(limit);
    Table table =
        new Table(
            "Errors of search within " + Table.text(limit) + " s",
            "data",
            "shape",
            "rank",
            "change",
            "wrong cells",
            "for comparison",
            "seconds to best");
    Planted planted = new Planted(2000, 2000, 200, 0.1, 0.02, 0, settings.seed());
    for (Data data : matrices.among(ALL, Data::name)) {
      boolean isPlanted = data.name.equals(PLANTED);
      Matrix x = isPlanted ? planted.matrix() : matrices.read(data.file);
      for (int rank : data.ranks) {
        Result plain = factorizer.factorize(x, rank, settings);
        add(
            table,
            data,
            "",
            plain,
            isPlanted ? Optional.of(Fit.of(x, planted.factors())) : Optional.empty());
        if (rank == data.varied) {
          Result dearer =
              factorizer.factorize(x, rank, settings.withCosts(new ErrorCosts(1.01, 1)));
          add(table, data, "false positives cost 1.01", dearer, Optional.of(plain.fit()));
          Matrix holed = Holdout.of(x, 0.01, settings.seed()).visible();
          add(
              table,
              data,
              "1 % hidden",
              factorizer.factorize(holed, rank, settings),
              Optional.of(Fit.of(holed, plain.factors())));
        }
      }
    }
    return table;
  }

  private void add(Table table, Data data, String change, Result result, Optional<Fit> other) {
    record(
        table,
        data.name,
        result.factors().rows() + " × " + result.factors().columns(),
        result.factors().rank(),
        change,
        result.fit().error(),
        other.map(Fit::error),
        result.log().timeToBest());
  }
}
