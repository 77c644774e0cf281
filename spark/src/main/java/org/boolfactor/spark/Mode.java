package org.boolfactor.spark;

/** What a cluster is used for. */
public enum Mode {
  /** {@link #SEARCH} for up to five million ones, {@link #PARTITIONED} above. */
  AUTO,
  /** More search: every executor holds the whole matrix and searches from its own seeds. */
  SEARCH,
  /** More data: the rows stay spread over the executors. */
  PARTITIONED;

  private static final long MOST_ENTRIES_TO_BROADCAST = 5_000_000;

  boolean broadcasts(long entries) {
    return this == SEARCH || (this == AUTO && entries <= MOST_ENTRIES_TO_BROADCAST);
  }
}
