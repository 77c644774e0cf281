package org.boolfactor.internal.search;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;

/** Draws tempers, leaning towards those that have lately found new leaders. Immutable. */
final class TemperChoice {
  private static final double FADING = 0.7;
  private static final double REWARD = 2;

  private final Map<Temper, Double> credits;

  private TemperChoice(Map<Temper, Double> credits) {
    this.credits = credits;
  }

  static TemperChoice among(Set<Temper> tempers) {
    Map<Temper, Double> credits = new EnumMap<>(Temper.class);
    tempers.forEach(temper -> credits.put(temper, 1.0));
    return new TemperChoice(credits);
  }

  /** Returns the weight that a temper keeps however it fares; most for the cheapest. */
  private static double floor(Temper temper) {
    return switch (temper) {
      case KEEN -> 1;
      case COLD -> 2;
      case COOL -> 0.4;
      case WARM -> 0.2;
    };
  }

  Temper draw(SplittableRandom random) {
    double total = 0;
    Temper drawn = Temper.COLD;
    for (Map.Entry<Temper, Double> credit : credits.entrySet()) {
      double weight = credit.getValue() + floor(credit.getKey());
      total += weight;
      drawn = random.nextDouble(total) < weight ? credit.getKey() : drawn;
    }
    return drawn;
  }

  TemperChoice rewarding(Temper winner) {
    Map<Temper, Double> next = new EnumMap<>(credits);
    next.replaceAll((temper, credit) -> FADING * credit + (temper == winner ? REWARD : 0));
    return new TemperChoice(next);
  }
}
