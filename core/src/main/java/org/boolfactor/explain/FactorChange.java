package org.boolfactor.explain;

import java.util.List;
import java.util.Optional;

/**
 * What became of a factor from one result to another.
 *
 * @param oldName its name in the old result; nothing if it is new
 * @param newName its name in the new result; nothing if it is gone
 * @param rows the rows that it gained and lost
 * @param columns the columns that it gained and lost
 */
public record FactorChange(
    Optional<String> oldName, Optional<String> newName, Labels rows, Labels columns) {
  /** The kinds of change. */
  public enum Status {
    /** No old factor is like it. */
    NEW,
    /** No new factor is like it. */
    GONE,
    /** It gained or lost rows or columns. */
    CHANGED,
    /** It has the same rows and columns, whatever its name. */
    UNCHANGED
  }

  /**
   * The change in a factor's rows, or in its columns.
   *
   * @param added the labels that only the new factor has
   * @param removed the labels that only the old one has
   */
  public record Labels(List<String> added, List<String> removed) {
    /** Copies the lists. */
    public Labels {
      added = List.copyOf(added);
      removed = List.copyOf(removed);
    }

    boolean isEmpty() {
      return added.isEmpty() && removed.isEmpty();
    }
  }

  /**
   * Matches the factors of two results by the labels of their columns and rows, the most similar
   * pair first. Returns the new result's factors in its order, then those that are gone. A factor
   * with neither rows nor columns is left out.
   */
  public static List<FactorChange> between(LabelledFactors older, LabelledFactors newer) {
    return new FactorMatching(older, newer).changes();
  }

  /** Returns the kind of this change. */
  public Status status() {
    if (oldName.isEmpty() || newName.isEmpty()) {
      return oldName.isEmpty() ? Status.NEW : Status.GONE;
    }
    return rows.isEmpty() && columns.isEmpty() ? Status.UNCHANGED : Status.CHANGED;
  }
}
