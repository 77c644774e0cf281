package org.boolfactor.internal.paper;

import java.util.List;
import java.util.SplittableRandom;
import org.boolfactor.internal.run.Instance;
import org.boolfactor.internal.run.Run;
import org.boolfactor.internal.run.Target;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.matrix.Factors;
import org.boolfactor.run.Initialization;

/** The paper's starting points for alternating optimization. */
final class InitialFactors {
  private static final List<Initialization> IN_TURN =
      List.of(Initialization.NMF, Initialization.COLUMNS, Initialization.NMF, Initialization.ROWS);

  private InitialFactors() {}

  /** Returns the factors that a numbered start begins with; the user's come first. */
  static Factors of(Run run, Target target, int rank, long index) {
    if (index == 0 && run.settings().start().isPresent()) {
      return target.accept(run.settings().start().get(), rank);
    }
    Initialization chosen = run.settings().initialization();
    Instance instance = target.instance();
    SplittableRandom random = run.random(index);
    return switch (chosen == Initialization.ALTERNATE
        ? IN_TURN.get((int) (index % IN_TURN.size()))
        : chosen) {
      case ROWS -> BooleanLeastSquares.solveRows(run, instance, randomRows(instance, rank, random));
      case COLUMNS -> randomRows(instance.transpose(), rank, random).transpose();
      default ->
          new Factors(
              NonnegativeFactorization.rowSets(
                  target.matrix(), rank, random, run.deadline().share(0.5)),
              BitMatrix.zeros(rank, instance.columns()));
    };
  }

  /** Returns distinct random rows as H, with W empty. The rank is below the number of rows. */
  private static Factors randomRows(Instance instance, int rank, SplittableRandom random) {
    long[][] rows =
        random
            .ints(0, instance.rows())
            .distinct()
            .limit(rank)
            .mapToObj(instance::paying)
            .toArray(long[][]::new);
    return new Factors(
        BitMatrix.zeros(rank, instance.rows()), BitMatrix.ofWords(rows, instance.columns()));
  }
}
