package org.boolfactor.internal.sampling;

import org.boolfactor.internal.problem.Axis;
import org.boolfactor.matrix.Factors;

/** By how many known cells each membership of one side is decided. */
public final class Margins {
  private final LineScan scan;

  public Margins(Observations observations, Factors factors, Axis axis) {
    scan =
        new LineScan(
            observations.lines(axis),
            new Memberships(axis.of(factors)),
            new Memberships(axis.across().of(factors)));
  }

  /** Turns to a line. */
  public void open(int line) {
    scan.open(line);
  }

  /** Returns how many wrong cells fewer the open line has in a factor than out of it. */
  public int of(int factor) {
    scan.count(factor);
    return scan.ones() - scan.zeros();
  }
}
