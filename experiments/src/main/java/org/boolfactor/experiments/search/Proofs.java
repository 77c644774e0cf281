package org.boolfactor.experiments.search;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.boolfactor.Factorizer;
import org.boolfactor.experiments.data.Cell;
import org.boolfactor.experiments.data.CellOptions;
import org.boolfactor.experiments.harness.Experiment;
import org.boolfactor.experiments.harness.Table;
import org.boolfactor.run.Result;
import org.boolfactor.run.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Certified bounds beside the published ones. It fails if one exceeds a published error. */
@Command(
    name = "prove",
    description = "Lower bounds and proofs on the 24 cells and a few low ranks.")
public final class Proofs extends Experiment {
  private static final List<Cell> UNPUBLISHED =
      List.of(
          new Cell("zoo", 1, Map.of()),
          new Cell("zoo", 3, Map.of()),
          new Cell("heart", 1, Map.of()),
          new Cell("lymp", 1, Map.of()));

  @Mixin private CellOptions cells;

  @Option(names = "--time", description = "For each cell. Default: 60s; quick: 1s.")
  private @Nullable Duration time;

  @Override
  protected Table measure(Factorizer factorizer) {
    Duration limit = budget(time, Duration.ofSeconds(60), Duration.ofSeconds(1));
    Settings settings = cells.applyTo(settings()).withTime(limit).withProve(true);
    Table table =
        new Table(
            "Bounds within " + Table.text(limit) + " s",
            "data",
            "rank",
            "error",
            "lower bound",
            "proven",
            "seconds",
            "best known",
            "published bound");
    for (Cell cell :
        cells.among(Stream.concat(UNPUBLISHED.stream(), Cell.all().stream()).toList())) {
      Result result = factorizer.factorize(cells.matrix(cell), cell.rank(), settings);
      Optional<Double> bestKnown = Optional.ofNullable(cell.figures().get("best-known"));
      if (bestKnown.filter(error -> result.lowerBound() > error).isPresent()) {
        throw new IllegalStateException(
            "The bound " + result.lowerBound() + " is too high for " + cell);
      }
      record(
          table,
          cell.data(),
          cell.rank(),
          result.fit().error(),
          result.lowerBound(),
          result.optimal(),
          result.log().elapsed(),
          bestKnown,
          Optional.ofNullable(cell.figures().get("lower-bound")));
    }
    return table;
  }
}
