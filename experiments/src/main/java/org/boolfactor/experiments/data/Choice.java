package org.boolfactor.experiments.data;

import java.util.List;
import java.util.function.Function;

/** Narrows a list of cells to those that an option names. */
public final class Choice {
  private Choice() {}

  /** Returns the cells whose key is wanted, or all if none is named. */
  public static <C, K> List<C> of(List<C> cells, Function<C, K> key, List<K> wanted) {
    List<K> known = cells.stream().map(key).distinct().toList();
    if (!known.containsAll(wanted)) {
      throw new IllegalArgumentException(
          "Not all of " + wanted + " are cells: choose from " + known + ".");
    }
    return cells.stream()
        .filter(cell -> wanted.isEmpty() || wanted.contains(key.apply(cell)))
        .toList();
  }
}
