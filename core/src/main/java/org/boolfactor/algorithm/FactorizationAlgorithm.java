package org.boolfactor.algorithm;

import java.util.Set;

/** A way to find factors of a given rank. It has to write only {@link #run}. */
public interface FactorizationAlgorithm extends Plugin {
  /** Offers ever better factors to a task, until it has no more to try or the deadline passes. */
  void run(Task task);

  /** Declares what it honours beyond the costs of cells. A job that asks for more is refused. */
  default Set<Capability> capabilities() {
    return Set.of();
  }
}
