package org.boolfactor.run;

import java.util.Locale;

/** The built-in algorithms. {@link #toString} gives the name used in options and results. */
public enum Algorithm {
  /** Local search from a greedy start, with a pool of solutions that are recombined. */
  SEARCH,
  /** Alternating optimization from one start. */
  AO,
  /** Alternating optimization from many starts. */
  MS_AO,
  /** Many starts, the best combination of their factors, and alternating optimization of that. */
  MS_COMB_AO;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
