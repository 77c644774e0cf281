package org.boolfactor.internal.cover.problem;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** The best cover of a problem so far and the best bound, both in the steps of its cost. */
public final class BestCover {
  private final CoverProblem problem;
  private final Consumer<Cover> cheaperCover;
  private final LongConsumer higherBound;
  private Optional<Cover> cover = Optional.empty();
  private long cost = Long.MAX_VALUE;
  private long bound;

  /** Tells two listeners of each gain. */
  public BestCover(CoverProblem problem, Consumer<Cover> cheaperCover, LongConsumer higherBound) {
    this.problem = problem;
    this.cheaperCover = cheaperCover;
    this.higherBound = higherBound;
  }

  public CoverProblem problem() {
    return problem;
  }

  public synchronized Optional<Cover> cover() {
    return cover;
  }

  public synchronized long bound() {
    return bound;
  }

  /** Returns how far the cost is above the bound, which is vast while there is no cover. */
  public synchronized long gap() {
    return cost - bound;
  }

  /**
   * Takes a complete cover within the limits if it costs less, or as much with fewer memberships.
   */
  public synchronized void offer(Cover offered) {
    long before = cost;
    long price = problem.cost().of(offered);
    if (price < before
        || (price == before && offered.memberships() < cover.orElseThrow().memberships())) {
      cover = Optional.of(offered);
      cost = price;
    }
    if (price < before) {
      cheaperCover.accept(offered);
    }
  }

  /** Records a proof that no cover costs less. */
  public synchronized void raiseBound(long proven) {
    if (proven > bound) {
      bound = proven;
      higherBound.accept(proven);
    }
  }
}
