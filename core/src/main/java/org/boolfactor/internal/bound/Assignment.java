package org.boolfactor.internal.bound;

import java.util.Optional;

/** A cost to beat, with the patterns of a submatrix's columns that have it if any are known. */
record Assignment(long cost, Optional<int[]> patterns) {
  static Assignment none(long threshold) {
    return new Assignment(threshold, Optional.empty());
  }

  /** Returns the cheaper one; this one on a tie. */
  Assignment or(Assignment other) {
    return other.cost < cost ? other : this;
  }
}
