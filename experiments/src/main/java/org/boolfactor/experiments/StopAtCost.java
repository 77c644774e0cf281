package org.boolfactor.experiments;

import java.util.function.Supplier;
import org.boolfactor.run.Improvement;
import org.boolfactor.run.Monitor;
import org.boolfactor.run.Result;

/** Ends a run as soon as it reaches a cost. */
final class StopAtCost implements Monitor {
  private final double target;
  private volatile boolean reached;

  StopAtCost(double target) {
    this.target = target;
  }

  @Override
  public void improved(Improvement improvement, Supplier<Result> result) {
    reached = improvement.cost() <= target;
  }

  @Override
  public boolean isCancelled() {
    return reached;
  }
}
