package org.boolfactor.internal.paper;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boolfactor.backend.Deadline;
import org.boolfactor.backend.SolveOptions;
import org.boolfactor.internal.problem.Instance;
import org.boolfactor.internal.run.Run;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.matrix.Factors;
import org.boolfactor.program.CoverageBatch;

/**
 * The paper's combination step: out of many rank-one factors, the r that explain the matrix best.
 * It is one capped coverage problem whose sets are the factors and whose elements are the cells.
 * The backend starts from the best solution so far, so no limit makes the answer worse.
 */
public final class Combination {
  private static final double UNTIMED_EFFORT = 2;
  private static final int MOST_FACTORS = 2000;
  private static final long MOST_FACTORS_TIMES_CELLS = 30_000_000;

  private Combination() {}

  /** Returns how many factors are worth pooling, given that each is a set over the cells. */
  public static int affordableFactors(Instance instance, int rank) {
    long cells = (long) instance.rows() * instance.columns();
    return (int) Math.max(4L * rank, Math.min(MOST_FACTORS, MOST_FACTORS_TIMES_CELLS / cells));
  }

  /** Returns as many factors as the start has, taken from the start and the pool. */
  public static Factors best(Run run, Instance instance, Factors start, List<Factors> pool) {
    return best(
        run, instance, start, pool, run.isRepeatable() ? UNTIMED_EFFORT : Double.POSITIVE_INFINITY);
  }

  /** Does the same within a limit on effort. */
  public static Factors best(
      Run run, Instance instance, Factors start, List<Factors> pool, double effort) {
    Factors candidates = candidates(start, pool);
    Optional<CoverageBatch> problem = problem(instance, candidates, start.rank(), run.deadline());
    if (problem.isEmpty()) {
      return start;
    }
    SolveOptions options = run.options(effort).withThreads(run.isRepeatable() ? 1 : run.threads());
    BitMatrix choices = run.solver().solveCoverage(problem.get(), options).choices();
    Factors chosen =
        candidates.select(
            IntStream.range(0, candidates.rank()).filter(k -> choices.get(k, 0)).toArray());
    return chosen.append(
        Factors.empty(start.rows(), start.columns(), start.rank() - chosen.rank()));
  }

  /** Returns the start's factors, followed by the pooled ones that it lacks. */
  public static Factors candidates(Factors start, List<Factors> pool) {
    Set<Factors> known =
        IntStream.range(0, start.rank()).mapToObj(start::select).collect(Collectors.toSet());
    return pool.stream().filter(factor -> !known.contains(factor)).reduce(start, Factors::append);
  }

  /**
   * Returns the problem of choosing among candidates, starting from the first ones, or nothing if
   * it is too large to hold or the deadline passes.
   */
  public static Optional<CoverageBatch> problem(
      Instance instance, Factors candidates, int rank, Deadline deadline) {
    BitMatrix.Builder start = BitMatrix.builder(candidates.rank(), 1);
    IntStream.range(0, rank).forEach(factor -> start.set(factor, 0));
    return CellClasses.of(instance, candidates, deadline)
        .map(cells -> new CoverageBatch(cells.sets(), cells.costs(), rank, start.build()));
  }
}
