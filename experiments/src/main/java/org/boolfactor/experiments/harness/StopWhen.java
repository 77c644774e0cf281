package org.boolfactor.experiments.harness;

import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.boolfactor.run.Improvement;
import org.boolfactor.run.Monitor;
import org.boolfactor.run.Result;

/** Ends a run as soon as its best result is good enough. */
public final class StopWhen implements Monitor {
  private final BiPredicate<Improvement, Supplier<Result>> goodEnough;
  private volatile boolean reached;

  private StopWhen(BiPredicate<Improvement, Supplier<Result>> goodEnough) {
    this.goodEnough = goodEnough;
  }

  /** Looks at the cost alone, which spares the run a recount at each improvement. */
  public static Monitor costIsAtMost(double target) {
    return new StopWhen((improvement, result) -> improvement.cost() <= target);
  }

  public static Monitor resultIs(Predicate<Result> goodEnough) {
    return new StopWhen((improvement, result) -> goodEnough.test(result.get()));
  }

  @Override
  public void improved(Improvement improvement, Supplier<Result> result) {
    reached = goodEnough.test(improvement, result);
  }

  @Override
  public boolean isCancelled() {
    return reached;
  }
}
