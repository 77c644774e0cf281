package org.boolfactor.internal.cover.problem;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/**
 * The objective of a cover, factors + C x memberships, in whole steps. C is rounded down to six
 * decimals, so that a bound on the steps is a bound on the true cost.
 *
 * @param perFactor the steps that a factor costs
 * @param perMembership the steps that a membership costs
 * @param exact whether nothing is rounded
 */
public record CoverCost(long perFactor, long perMembership, boolean exact) {
  private static final BigDecimal FINEST = BigDecimal.valueOf(1_000_000);

  public static CoverCost of(double membershipCost) {
    BigDecimal steps = BigDecimal.valueOf(membershipCost).multiply(FINEST);
    BigDecimal whole = steps.setScale(0, RoundingMode.FLOOR);
    BigInteger divisor = whole.toBigInteger().gcd(FINEST.toBigInteger());
    return new CoverCost(
        FINEST.longValue() / divisor.longValue(),
        whole.longValue() / divisor.longValue(),
        whole.compareTo(steps) == 0);
  }

  public long of(long rank, long memberships) {
    return perFactor * rank + perMembership * memberships;
  }

  public long of(Cover cover) {
    return of(cover.rank(), perMembership == 0 ? 0 : cover.memberships());
  }

  /** Returns steps as a number of factors. */
  public double inFactors(long steps) {
    return (double) steps / (double) perFactor;
  }
}
