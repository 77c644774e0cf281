package org.boolfactor.internal.search;

import org.boolfactor.internal.paper.MultiStart;
import org.boolfactor.internal.run.Incumbent;
import org.boolfactor.internal.run.Instance;
import org.boolfactor.internal.run.Run;
import org.boolfactor.internal.run.Target;
import org.boolfactor.run.StopReason;

/** Lowers the cost at one rank with the algorithm that the settings name. */
public final class Algorithms {
  private Algorithms() {}

  /** Offers ever better factors to the incumbent, and returns why it stopped. */
  public static StopReason improve(Run run, Target target, int rank, Incumbent incumbent) {
    run.settings().start().ifPresent(start -> incumbent.offer(target.accept(start, rank)));
    Instance instance = target.instance();
    if (rank >= Math.min(instance.rows(), instance.columns())) {
      // A factor for each line of the shorter side leaves nothing to search for.
      incumbent.offer(instance.heaviestLines(rank));
      return StopReason.OPTIMAL;
    }
    return switch (run.settings().algorithm()) {
      case AO -> new MultiStart(run, target, rank, incumbent).once();
      case MS_AO -> new MultiStart(run, target, rank, incumbent).repeatedly();
      case SEARCH -> Search.run(run, instance, rank, incumbent);
      case MS_COMB_AO -> new MultiStart(run, target, rank, incumbent).withCombination();
    };
  }
}
