package org.boolfactor.experiments.paper;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.boolfactor.Factorizer;
import org.boolfactor.backend.Deadline;
import org.boolfactor.backend.SolveOptions;
import org.boolfactor.backend.Solver;
import org.boolfactor.experiments.harness.Experiment;
import org.boolfactor.experiments.harness.Table;
import org.boolfactor.program.CoverageBatch;
import org.boolfactor.program.CoverageSolution;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * The time to solve one Boolean least squares problem on one thread, writing its model included.
 */
@Command(
    name = "boolls",
    description = "BoolLS solve times over m and r, by backend and formulation.")
public final class LeastSquaresTimes extends Experiment {
  private static final List<Integer> PAPER_ROWS = List.of(100, 1000, 5000, 10_000);
  private static final List<Integer> PAPER_RANKS = List.of(2, 5, 10, 20, 50);
  private static final double[][] PAPER_SECONDS = {
    {0.002, 0.02, 0.47, 1.8},
    {0.003, 0.03, 0.47, 1.87},
    {0.005, 0.04, 0.56, 2.2},
    {0.012, 0.12, 2.4, 12.0},
    {0.049, 2.52, 38.0, 235}
  };

  @Option(
      names = "--rows",
      split = ",",
      paramLabel = "M",
      description = "Default: the paper's; quick: 100,1000.")
  private @Nullable List<Integer> rows;

  @Option(
      names = "--ranks",
      split = ",",
      paramLabel = "R",
      description = "Default: the paper's; quick: 5,10.")
  private @Nullable List<Integer> ranks;

  @Option(
      names = "--backends",
      split = ",",
      paramLabel = "NAME[:paper]",
      converter = Contender.Converter.class,
      defaultValue = "exact,cpsat:paper,cpsat,scip:paper,scip",
      description = "Default: ${DEFAULT-VALUE}.")
  private List<Contender> contenders;

  @Option(names = "--trials", description = "Problems of each size. Default: 30; quick: 2.")
  private @Nullable Integer trials;

  @Option(names = "--cap", description = "For each problem. Default: 10s; quick: 1s.")
  private @Nullable Duration cap;

  @Option(
      names = "--warm-up",
      description = "Untimed solving before each row. Default: 500ms; quick: 50ms.")
  private @Nullable Duration warmUp;

  /** How one problem went. */
  record Outcome(long objective, boolean proven, Duration time) {}

  @Override
  protected Table measure(Factorizer factorizer) {
    int count = budget(trials, 30, 2);
    if (count < 1) {
      throw new IllegalArgumentException("Give --trials 1 or more.");
    }
    Table table =
        new Table(
            "Mean BoolLS time over %s trials; a capped one counts as %s s"
                .formatted(count, Table.text(cap())),
            "m",
            "r",
            "backend",
            "seconds",
            "proven",
            "times the first",
            "paper, Gurobi");
    for (int m : budget(rows, PAPER_ROWS, List.of(100, 1000))) {
      for (int r : budget(ranks, PAPER_RANKS, List.of(5, 10))) {
        List<List<Outcome>> all = new ArrayList<>();
        for (Contender contender : contenders) {
          List<Outcome> outcomes = solveAll(factorizer, contender, m, r, count);
          all.add(outcomes);
          record(
              table,
              m,
              r,
              contender,
              meanSeconds(outcomes),
              outcomes.stream().filter(Outcome::proven).count(),
              meanSeconds(outcomes) / meanSeconds(all.get(0)),
              paperSeconds(m, r));
        }
        for (int trial = 0; trial < count; trial++) {
          int index = trial;
          checkAgreement(all.stream().map(outcomes -> outcomes.get(index)).toList());
        }
      }
    }
    return table;
  }

  /** Fails if, on one problem, any answer is below one that claims to be optimal. */
  static void checkAgreement(List<Outcome> outcomes) {
    long least = outcomes.stream().mapToLong(Outcome::objective).min().orElseThrow();
    if (outcomes.stream().anyMatch(outcome -> outcome.proven && outcome.objective > least)) {
      throw new IllegalStateException("The backends disagree on an optimum: " + outcomes);
    }
  }

  private List<Outcome> solveAll(
      Factorizer factorizer, Contender contender, int m, int r, int count) {
    SplittableRandom random = new SplittableRandom(settings().seed());
    SolveOptions options = SolveOptions.unlimited().withFormulation(contender.formulation());
    try (Solver solver = factorizer.backends().open(contender.backend(), Map.of())) {
      CoverageBatch practice = NoisyLeastSquares.draw(m, r, random.split());
      Deadline warm =
          Deadline.none().within(budget(warmUp, Duration.ofMillis(500), Duration.ofMillis(50)));
      while (!warm.hasPassed()) {
        solver.solveCoverage(practice, options.withDeadline(warm));
      }
      return Stream.generate(() -> solve(solver, NoisyLeastSquares.draw(m, r, random), options))
          .limit(count)
          .toList();
    }
  }

  private Outcome solve(Solver solver, CoverageBatch problem, SolveOptions options) {
    Deadline deadline = Deadline.none().within(cap());
    CoverageSolution answer = solver.solveCoverage(problem, options.withDeadline(deadline));
    Duration time = Collections.min(List.of(deadline.elapsed(), cap()));
    return new Outcome(problem.objectives(answer.choices())[0], answer.proven() == 1, time);
  }

  private Duration cap() {
    return budget(cap, Duration.ofSeconds(10), Duration.ofSeconds(1));
  }

  private static double meanSeconds(List<Outcome> outcomes) {
    return outcomes.stream().mapToLong(outcome -> outcome.time.toNanos()).average().orElseThrow()
        / 1e9;
  }

  private static Optional<Double> paperSeconds(int m, int r) {
    return PAPER_ROWS.contains(m) && PAPER_RANKS.contains(r)
        ? Optional.of(PAPER_SECONDS[PAPER_RANKS.indexOf(r)][PAPER_ROWS.indexOf(m)])
        : Optional.empty();
  }
}
