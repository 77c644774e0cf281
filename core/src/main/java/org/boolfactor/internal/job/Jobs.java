package org.boolfactor.internal.job;

import java.util.List;
import org.boolfactor.backend.BackendUse;
import org.boolfactor.internal.bound.Proof;
import org.boolfactor.internal.paper.BooleanLeastSquares;
import org.boolfactor.internal.paper.Combination;
import org.boolfactor.internal.paper.FactorPool;
import org.boolfactor.internal.run.Incumbent;
import org.boolfactor.internal.run.Run;
import org.boolfactor.internal.run.Solution;
import org.boolfactor.internal.run.Target;
import org.boolfactor.internal.search.Algorithms;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Fit;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.run.Result;
import org.boolfactor.run.StopReason;

/** Takes a matrix and a request to the algorithm that serves it, and its answer to a result. */
public final class Jobs {
  private static final int HIGHEST_RANK = 100_000;

  private Jobs() {}

  public static Result factorize(Run run, Matrix x, int rank) {
    checkRank(rank);
    Target target = new Target(x, run.settings().costs());
    Incumbent incumbent = new Incumbent(run, target, rank, run.settings().algorithm().toString());
    return incumbent.result(
        run.settings().prove()
            ? Proof.improve(run, target, rank, incumbent)
            : Algorithms.improve(run, target, rank, incumbent));
  }

  public static Result apply(Run run, Matrix rows, BitMatrix columnSets) {
    Target target = new Target(rows, run.settings().costs());
    int rank = columnSets.rows();
    Factors unassigned =
        target.accept(new Factors(BitMatrix.zeros(rank, rows.rows()), columnSets), rank);
    Factors factors = BooleanLeastSquares.solveRows(run, target.instance(), unassigned);
    Fit fit = target.fit(factors);
    long proven = run.solver().uses().stream().mapToLong(BackendUse::proven).sum();
    boolean optimal = target.isIdeal(fit) || (target.isExact() && proven == rows.rows());
    StopReason reason = optimal ? StopReason.OPTIMAL : run.stopReasonOr(StopReason.STALLED);
    return new Result(
        factors,
        fit,
        optimal ? fit.cost() : target.cost(target.floor()),
        optimal,
        run.log("apply", reason, List.of()));
  }

  public static Result combine(Run run, Matrix x, int rank, List<Factors> solutions) {
    checkRank(rank);
    Target target = new Target(x, run.settings().costs());
    Incumbent incumbent = new Incumbent(run, target, rank, "combine");
    FactorPool pool = new FactorPool(Integer.MAX_VALUE);
    for (Factors given : solutions) {
      Solution solution =
          Solution.of(target.instance(), target.accept(given, Math.max(rank, given.rank())));
      pool.add(solution);
      if (given.rank() <= rank) {
        incumbent.offer(solution);
      }
    }
    incumbent.offer(
        Combination.best(run, target.instance(), incumbent.best().factors(), pool.factors()));
    return incumbent.result(run.stopReasonOr(StopReason.STALLED));
  }

  public static void checkRank(int rank) {
    if (rank < 1) {
      throw new IllegalArgumentException(
          "Rank " + rank + " is too small: give a rank of 1 or more.");
    }
    if (rank > HIGHEST_RANK) {
      throw new IllegalArgumentException(
          "Rank " + rank + " is too large: give a rank of at most " + HIGHEST_RANK + ".");
    }
  }
}
