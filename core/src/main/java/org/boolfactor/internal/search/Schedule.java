package org.boolfactor.internal.search;

/** What a start does, besides kicks and descent, to leave local optima. */
enum Schedule {
  /** Descends straight after every kick, and so finds narrow optima that annealing would leave. */
  DESCENT,
  /** Anneals slowly first, and briefly after some kicks. */
  ANNEAL_FIRST,
  /**
   * Anneals after every kick, accepts large setbacks, and anneals slowly at the end. That costs
   * more, and pays where factors are large and their outlines vague.
   */
  ANNEAL_ALWAYS,
  /** Anneals over rectangles of ones first, and then descends. */
  RECTANGLES_FIRST,

  /**
   * Follows each descent by a {@link TabuSearch}. That is the strongest, where it is affordable.
   */
  TABU
}
