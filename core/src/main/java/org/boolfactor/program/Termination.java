package org.boolfactor.program;

/** Why a backend stopped. What it found, and what it proved, are reported beside this. */
public enum Termination {
  /** The answer is proven to be the best there is. */
  OPTIMAL,
  /** It is proven that no solution exists. */
  INFEASIBLE,
  /** The time or the effort allowed ran out. */
  LIMIT,
  /** It was asked to stop. */
  CANCELLED,
  /** It had nothing more to try, and has no proof. */
  GAVE_UP
}
