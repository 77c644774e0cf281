package org.boolfactor.internal.engine;

import java.util.stream.IntStream;

/**
 * Decides which flips a sweep makes. Cold, it takes those that gain. Warm, it takes each with the
 * heat-bath probability at a temperature that grows with the square root of the factor's width, as
 * the scatter of a sum over that many cells does; one temperature then suits blocks of every size.
 */
public final class Acceptance {
  private static final int QUANTILES = 256;
  private static final int FRACTION_BITS = 16;
  private static final double HIGHEST_QUANTILE = StrictMath.log(2 * QUANTILES - 1);

  /** Quantiles of the logistic distribution, as fixed-point fractions of the highest. */
  private static final long[] LOGISTIC =
      IntStream.range(0, QUANTILES)
          .mapToDouble(i -> StrictMath.log((i + 0.5) / (QUANTILES - i - 0.5)))
          .mapToLong(quantile -> Math.round(Math.scalb(quantile / HIGHEST_QUANTILE, FRACTION_BITS)))
          .toArray();

  private long state;
  private double temperature;
  private boolean skipping;

  /** Begins cold. */
  public Acceptance(long seed) {
    state = seed;
  }

  /**
   * Sets the temperature of a factor one cell wide.
   *
   * @param skipping whether sweeps may skip flips that were out of reach when last looked at
   */
  public void warm(double temperature, boolean skipping) {
    this.temperature = temperature;
    this.skipping = skipping;
  }

  public void cool() {
    warm(0, false);
  }

  boolean isWarm() {
    return temperature > 0;
  }

  boolean skipsFarFlips() {
    return skipping;
  }

  /** Returns a cost that every accepted flip in a factor of that width is below. */
  long ceiling(long width) {
    return (long) Math.ceil(temperature * Math.sqrt((double) width) * HIGHEST_QUANTILE);
  }

  /** Draws the cost that one flip must be below, with no branch and a one-multiply generator. */
  long threshold(long ceiling) {
    state = state * 6364136223846793005L + 1442695040888963407L;
    return -((-ceiling * LOGISTIC[(int) (state >>> 56)]) >> FRACTION_BITS);
  }
}
