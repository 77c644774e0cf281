package org.boolfactor.experiments;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boolfactor.Factorizer;
import org.boolfactor.backend.Backends;
import org.boolfactor.matrix.Fit;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.run.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Exact covers of the HP Labs role-mining data, whose minima Ene et al. published in 2008. */
@Command(name = "cover", description = "The fewest roles for the six role-mining files.")
final class RoleCovers extends Experiment {
  private static final Map<String, Integer> FEWEST =
      Map.of(
          "hc",
          14,
          "domino",
          20,
          "emea",
          34,
          "fire1",
          64,
          "americas_small",
          178,
          "americas_large",
          398);

  @Mixin private DataFolder data;

  @Option(
      names = "--matrices",
      split = ",",
      paramLabel = "NAME",
      defaultValue = "hc,domino,emea,fire1,americas_small,americas_large",
      description = "Files in the data folder's roles/. Default: ${DEFAULT-VALUE}.")
  private List<String> matrices;

  @Option(names = "--backend", description = "Default: auto.")
  private String backend = Backends.AUTO;

  @Option(names = "--time", description = "For each file. Default: 45s; quick: 3s.")
  private @Nullable Duration time;

  @Override
  Table measure(Factorizer factorizer) {
    Duration limit = budget(time, Duration.ofSeconds(45), Duration.ofSeconds(3));
    Table table =
        new Table(
            "Exact covers within %s s on backend %s".formatted(Table.text(limit), backend),
            "data",
            "roles",
            "lower bound",
            "proven",
            "error",
            "seconds",
            "published minimum");
    for (String name : matrices) {
      Matrix x = data.read("roles/" + name + ".txt");
      Result result = factorizer.cover(x, settings().withBackend(backend).withTime(limit));
      record(
          table,
          name,
          result.factors().rank(),
          result.lowerBound(),
          result.optimal(),
          Fit.of(x, result.factors()).error(),
          result.log().elapsed(),
          Optional.ofNullable(FEWEST.get(name)));
    }
    return table;
  }
}
