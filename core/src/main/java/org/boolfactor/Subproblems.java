package org.boolfactor;

import org.boolfactor.backend.Deadline;
import org.boolfactor.internal.job.Jobs;
import org.boolfactor.internal.paper.BooleanLeastSquares;
import org.boolfactor.internal.paper.Combination;
import org.boolfactor.internal.problem.Instance;
import org.boolfactor.internal.problem.Problem;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.program.BinaryProgram;
import org.boolfactor.program.CoverageBatch;
import org.boolfactor.run.Settings;

/**
 * The integer programs that the algorithms solve, to study or to write with {@link
 * org.boolfactor.program.ProgramFormat}.
 *
 * <p>The first variables of each choose factors. For a 0/1 matrix at equal costs, the objective is
 * the error less the number of ones in the cells concerned. Of the settings, the formulation and
 * the costs apply. If those forbid false positives, factors lose the rows in which they cover a
 * zero.
 */
public final class Subproblems {
  private Subproblems() {}

  /** Returns the Boolean least squares program for one column of H, counted from 0, given W. */
  public static BinaryProgram column(Matrix x, Factors factors, int column, Settings settings) {
    Problem problem = new Problem(x, settings.costs());
    Factors accepted = problem.accept(factors, factors.rank());
    return line(problem.instance(), accepted, "column", column, settings);
  }

  /** Returns the Boolean least squares program for one row of W, counted from 0, given H. */
  public static BinaryProgram row(Matrix x, Factors factors, int row, Settings settings) {
    Problem problem = new Problem(x, settings.costs());
    Factors accepted = problem.accept(factors, factors.rank());
    return line(problem.instance().transpose(), accepted.transpose(), "row", row, settings);
  }

  /** Returns the program that chooses at most {@code rank} of the candidate factors. */
  public static BinaryProgram combination(
      Matrix x, int rank, Factors candidates, Settings settings) {
    Jobs.checkRank(rank);
    Problem problem = new Problem(x, settings.costs());
    Factors accepted = problem.accept(candidates, candidates.rank());
    CoverageBatch batch =
        Combination.problem(
                problem.instance(), accepted, Math.min(rank, accepted.rank()), Deadline.none())
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "The combination program is too large to hold: give fewer factors."));
    return settings.formulation().write(batch, 0).program();
  }

  private static BinaryProgram line(
      Instance instance, Factors factors, String kind, int index, Settings settings) {
    if (index < 0 || index >= instance.columns()) {
      throw new IllegalArgumentException(
          "There is no " + kind + " " + index + ": give 0 to " + (instance.columns() - 1) + ".");
    }
    CoverageBatch batch = BooleanLeastSquares.batch(instance, factors, index, index + 1);
    return settings.formulation().write(batch, 0).program();
  }
}
