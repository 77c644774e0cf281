package org.boolfactor.experiments.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.boolfactor.Factorizer;
import org.boolfactor.experiments.data.DataFolder;
import org.boolfactor.experiments.harness.Experiment;
import org.boolfactor.experiments.harness.Table;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.rules.Rules;
import org.boolfactor.run.Algorithm;
import org.boolfactor.run.Result;
import org.boolfactor.run.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which backend does best under rules, for each kind of work that rules give it. */
@Command(name = "rules", description = "The cost that each backend reaches under rules.")
public final class BackendsUnderRules extends Experiment {
  private static final int RANK = 10;

  @Mixin private DataFolder data;

  @Option(names = "--backends", split = ",", description = "Default: greedy,exact,cpsat,scip.")
  private List<String> backends = List.of("greedy", "exact", "cpsat", "scip");

  @Option(names = "--time", description = "For each run. Default: 10s; quick: 200ms.")
  private @Nullable Duration time;

  @Override
  protected Table measure(Factorizer factorizer) {
    Duration limit = budget(time, Duration.ofSeconds(10), Duration.ofMillis(200));
    Table table =
        new Table(
            "Cost under rules within " + Table.text(limit) + " s",
            Stream.concat(Stream.of("job"), backends.stream()).toArray(String[]::new));
    Map<String, Function<Settings, Result>> jobs = jobs(factorizer);
    // Loading native code is not what is measured.
    factorizer.backends().statuses();
    jobs.forEach(
        (name, job) -> {
          List<String> row = new ArrayList<>(List.of(name));
          for (String backend : backends) {
            row.add(text(job.apply(settings().withBackend(backend).withTime(limit))));
          }
          record(table, row.toArray());
        });
    return table;
  }

  private Map<String, Function<Settings, Result>> jobs(Factorizer factorizer) {
    Matrix x = data.read("benchmark/lymp.txt");
    Rules perRow = Rules.none().withMaxFactorsPerRow(2);
    Rules sizes = Rules.none().withMinRows(15).withMaxRows(30);
    Rules both = sizes.withMaxFactorsPerRow(2);
    BitMatrix given =
        factorizer.factorize(x, RANK, settings().withStarts(1)).factors().columnSets();
    Function<Rules, Function<Settings, Result>> paper =
        rules ->
            s ->
                factorizer.factorize(
                    x, RANK, s.withRules(rules).withAlgorithm(Algorithm.MS_COMB_AO));
    Map<String, Function<Settings, Result>> jobs = new LinkedHashMap<>();
    jobs.put("ms-comb-ao, 2 factors a row", paper.apply(perRow));
    jobs.put("ms-comb-ao, 15 to 30 rows a factor", paper.apply(sizes));
    jobs.put("ms-comb-ao, membership cost 0.5", paper.apply(Rules.none().withMembershipCost(0.5)));
    jobs.put("search, both limits", s -> factorizer.factorize(x, RANK, s.withRules(both)));
    jobs.put("apply, both limits", s -> factorizer.apply(x, given, s.withRules(both)));
    return jobs;
  }

  private static String text(Result result) {
    String cost = Table.text(result.fit().cost());
    return result.optimal() ? cost + ", proven" : cost;
  }
}
