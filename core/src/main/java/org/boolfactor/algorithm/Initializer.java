package org.boolfactor.algorithm;

import org.boolfactor.matrix.Factors;

/** A way to choose where alternating optimization starts from. */
public interface Initializer extends Plugin {
  /**
   * Returns factors of at most the task's rank. Alternating optimization begins by solving for H,
   * so W is what counts.
   *
   * @param start the number of the start, from 0, for {@link Task#random}
   */
  Factors initialFactors(Task task, long start);
}
