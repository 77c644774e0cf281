package org.boolfactor.spark.command;

/** A request to stop. A search that watches for it ends with its best so far. */
final class Stop {
  private volatile boolean watched;
  private volatile boolean requested;

  /** Returns whether the job will end by itself: it is searching, and was not asked before. */
  boolean request() {
    boolean first = !requested;
    requested = true;
    return first && watched;
  }

  /** Answers a search, which by asking shows that it has work to save. */
  boolean poll() {
    watched = true;
    return requested;
  }

  boolean isRequested() {
    return requested;
  }
}
