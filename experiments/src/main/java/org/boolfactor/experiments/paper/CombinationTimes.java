package org.boolfactor.experiments.paper;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.boolfactor.Factorizer;
import org.boolfactor.experiments.data.DataFolder;
import org.boolfactor.experiments.harness.Experiment;
import org.boolfactor.experiments.harness.Table;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Fit;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.run.Algorithm;
import org.boolfactor.run.Initialization;
import org.boolfactor.run.Result;
import org.boolfactor.run.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The time to choose the best five of N distinct factors that AO found for apb. */
@Command(name = "combination", description = "Combination times over N on apb at rank 5.")
public final class CombinationTimes extends Experiment {
  private static final int RANK = 5;
  private static final int PATIENT_STARTS = 1000;
  private static final List<Initialization> STARTS =
      List.of(Initialization.NMF, Initialization.COLUMNS, Initialization.NMF, Initialization.ROWS);
  private static final Map<Integer, Double> PAPER_SECONDS =
      Map.of(50, 4.0, 100, 4.3, 200, 7.6, 400, 14.2, 800, 30.6);

  @Mixin private DataFolder data;

  @Option(
      names = "--factors",
      split = ",",
      paramLabel = "N",
      description = "Default: the paper's; quick: 50,100.")
  private @Nullable List<Integer> sizes;

  @Option(
      names = "--backends",
      split = ",",
      paramLabel = "NAME[:paper]",
      converter = Contender.Converter.class,
      defaultValue = "exact,cpsat,scip",
      description = "Default: ${DEFAULT-VALUE}.")
  private List<Contender> contenders;

  @Option(names = "--cap", description = "For each combination. Default: 60s; quick: 2s.")
  private @Nullable Duration cap;

  @Override
  protected Table measure(Factorizer factorizer) {
    Matrix x = data.read("benchmark/apb.txt");
    Duration limit = budget(cap, Duration.ofSeconds(60), Duration.ofSeconds(2));
    Table table =
        new Table(
            "Combining N factors of apb at rank 5, within " + Table.text(limit) + " s",
            "N",
            "backend",
            "seconds",
            "proven",
            "best error before",
            "error",
            "paper, Gurobi");
    for (int size : budget(sizes, List.of(50, 100, 200, 400, 800), List.of(50, 100))) {
      List<Factors> solutions = solutions(factorizer, x, size);
      double before = solutions.stream().mapToDouble(s -> Fit.of(x, s).error()).min().orElseThrow();
      for (Contender contender : contenders) {
        Settings settings =
            settings()
                .withBackend(contender.backend())
                .withFormulation(contender.formulation())
                .withTime(limit);
        Result result = factorizer.combine(x, RANK, solutions, settings);
        boolean proven = result.log().backends().stream().anyMatch(use -> use.proven() > 0);
        record(
            table,
            size,
            contender,
            result.log().elapsed(),
            proven,
            before,
            result.fit().error(),
            Optional.ofNullable(PAPER_SECONDS.get(size)));
      }
    }
    return table;
  }

  /** Returns results of AO that hold just so many distinct factors, the last one cut to fit. */
  private List<Factors> solutions(Factorizer factorizer, Matrix x, int size) {
    if (size <= RANK) {
      throw new IllegalArgumentException("Give --factors above the rank, " + RANK + ".");
    }
    List<Factors> solutions = new ArrayList<>();
    Set<Factors> distinct = new HashSet<>();
    for (int start = 0; distinct.size() < size; start++) {
      if (start > PATIENT_STARTS * (distinct.size() + 1L)) {
        throw new IllegalArgumentException(
            "AO finds only " + distinct.size() + " distinct factors: ask for fewer.");
      }
      Settings settings =
          settings()
              .withAlgorithm(Algorithm.AO)
              .withInitialization(STARTS.get(start % STARTS.size()))
              .withSeed(settings().seed() + start);
      Factors found = factorizer.factorize(x, RANK, settings).factors();
      int kept = 0;
      while (kept < found.rank() && found.area(kept) > 0 && distinct.size() < size) {
        distinct.add(found.select(kept++));
      }
      solutions.add(found.select(IntStream.range(0, kept).toArray()));
    }
    return solutions;
  }
}
