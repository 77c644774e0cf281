package org.boolfactor.internal.names;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The names of a result's factors. */
public final class FactorNames {
  private FactorNames() {}

  /** Returns the kept names, and then F with each position, or the next number that is free. */
  public static List<String> of(List<String> kept, int rank) {
    Set<String> names = new LinkedHashSet<>(kept);
    for (int number = kept.size() + 1; names.size() < rank; number++) {
      names.add("F" + number);
    }
    return names.stream().limit(rank).toList();
  }
}
