package org.boolfactor.internal.cover.localsearch;

import java.util.Optional;
import java.util.SplittableRandom;
import org.boolfactor.backend.Deadline;
import org.boolfactor.internal.cover.problem.BestCover;
import org.boolfactor.internal.cover.problem.Cover;
import org.boolfactor.internal.cover.problem.Improver;

/**
 * A {@link WeightingSearch} from nothing, which begins again from the best cover whenever it is too
 * far behind that to catch up at its pace.
 */
public final class RestartingSearch implements Improver {
  private static final int PASSES_TO_CATCH_UP = 10;

  private final BestCover best;
  private final SplittableRandom random;
  private Improver search;
  private long rank = Integer.MAX_VALUE;
  private long pace = Integer.MAX_VALUE;

  public RestartingSearch(BestCover best, SplittableRandom random) {
    this.best = best;
    this.random = random;
    this.search = from(best.problem().keptOnly());
  }

  private Improver from(Cover start) {
    return Improver.lazy(() -> new WeightingSearch(best.problem(), start, random));
  }

  @Override
  public Optional<Cover> improve(long work, Deadline deadline) {
    Cover leader = best.cover().orElseThrow();
    if (rank - leader.rank() > PASSES_TO_CATCH_UP * pace) {
      search = from(leader);
      rank = leader.rank();
    }
    Optional<Cover> found = search.improve(work, deadline);
    if (found.isPresent() || rank < Integer.MAX_VALUE) {
      pace = rank - found.map(cover -> (long) cover.rank()).orElse(rank);
      rank -= pace;
    }
    return found;
  }
}
