package org.boolfactor.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.boolfactor.internal.tuning.Tuning;

/** Draws strategies, leaning towards those that have lately found new leaders. Immutable. */
final class StrategyChoice {
  private final List<Strategy> strategies;
  private final double[] credits;

  private StrategyChoice(List<Strategy> strategies, double[] credits) {
    this.strategies = strategies;
    this.credits = credits;
  }

  static StrategyChoice among(List<Strategy> strategies) {
    return new StrategyChoice(strategies, strategies.stream().mapToDouble(any -> 1).toArray());
  }

  Strategy draw(SplittableRandom random) {
    double total = 0;
    int drawn = 0;
    for (int i = 0; i < credits.length; i++) {
      double weight = credits[i] + strategies.get(i).weight();
      total += weight;
      drawn = random.nextDouble(total) < weight ? i : drawn;
    }
    return strategies.get(drawn);
  }

  StrategyChoice rewarding(Strategy winner) {
    double[] next = new double[credits.length];
    Arrays.setAll(next, i -> Tuning.CREDIT_KEPT * credits[i]);
    next[strategies.indexOf(winner)] += Tuning.CREDIT_REWARD;
    return new StrategyChoice(strategies, next);
  }
}
