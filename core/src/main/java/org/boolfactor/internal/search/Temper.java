package org.boolfactor.internal.search;

/** How much heat a start uses. Which is best depends on the data, so the search learns it. */
enum Temper {
  /** Descends straight after every kick, and so finds narrow optima that heat would melt. */
  COLD,
  /** Anneals slowly first, and briefly after some kicks. */
  COOL,
  /**
   * Anneals briefly after every kick, accepts large setbacks, and anneals slowly at the end. That
   * costs more, and pays where blocks are large and their outlines vague.
   */
  WARM
}
