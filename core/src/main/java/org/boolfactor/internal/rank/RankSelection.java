package org.boolfactor.internal.rank;

import java.util.ArrayList;
import java.util.List;
import org.boolfactor.internal.run.Incumbent;
import org.boolfactor.internal.run.Run;
import org.boolfactor.internal.run.Target;
import org.boolfactor.internal.search.Factorization;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.run.RankCurve;
import org.boolfactor.run.Result;
import org.boolfactor.run.StopReason;
/** Tries ranks in turn, each from the one below. */
public final class RankSelection {
  private RankSelection() {}

  public static RankCurve choose(Run run, Matrix x) {
    return climb(run, x, 0, Math.min(x.rows(), x.columns()), 3);
  }

  public static RankCurve curve(Run run, Matrix x, int from, int to) {
    return climb(run, x, from, to, to);
  }

  private static RankCurve climb(Run run, Matrix x, int from, int to, int patience) {
    Target target = new Target(x, run.settings().costs());
    DescriptionLength length = new DescriptionLength(x);
    List<RankCurve.Point> points = new ArrayList<>();
    List<Result> results = new ArrayList<>();
    Factors below = Factors.empty(x.rows(), x.columns(), 0);
    int best = 0;
    for (int rank = from; rank <= Math.min(to, from + best + patience); rank++) {
      Run own = new Run(run.settings().withStarts(4).withStart(below), run.solver(), run.monitor(), run.deadline().share(0.2), run.threads(), run.starts(), run.rounds());
      Incumbent incumbent = new Incumbent(own, target, rank, run.settings().algorithm().toString());
      Result result = incumbent.result(rank == 0 ? StopReason.STALLED : Factorization.improve(own, target, rank, incumbent));
      below = result.factors();
      results.add(result);
      points.add(new RankCurve.Point(rank, result.fit(), length.bits(below, result.fit())));
      best = points.get(rank - from).bits() < points.get(best).bits() ? rank - from : best;
    }
    return new RankCurve(points, results.get(best));
  }
}
