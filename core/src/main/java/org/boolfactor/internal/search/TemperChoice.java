package org.boolfactor.internal.search;

import java.util.SplittableRandom;

/** Draws tempers, leaning towards those that have lately found new leaders. Immutable. */
record TemperChoice(double cold, double cool, double warm) {
  static final TemperChoice INITIAL = new TemperChoice(1, 1, 1);

  private static final double FADING = 0.7;
  private static final double REWARD = 2;

  /** What every temper keeps; most for the cheapest. */
  private static final double LEAST_COLD = 1.5;

  private static final double LEAST_COOL = 0.4;
  private static final double LEAST_WARM = 0.2;

  Temper draw(SplittableRandom random) {
    double draw = random.nextDouble(cold + LEAST_COLD + cool + LEAST_COOL + warm + LEAST_WARM);
    if (draw < cold + LEAST_COLD) {
      return Temper.COLD;
    }
    return draw < cold + LEAST_COLD + cool + LEAST_COOL ? Temper.COOL : Temper.WARM;
  }

  TemperChoice rewarding(Temper winner) {
    return new TemperChoice(
        FADING * cold + (winner == Temper.COLD ? REWARD : 0),
        FADING * cool + (winner == Temper.COOL ? REWARD : 0),
        FADING * warm + (winner == Temper.WARM ? REWARD : 0));
  }
}
