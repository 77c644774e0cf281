package org.boolfactor.rules;

import java.util.List;

/**
 * A factor whose columns are given and stay as they are. Only its rows are chosen.
 *
 * @param name what results call it
 * @param columns the labels of its columns; none for an empty factor of an earlier result
 */
public record KeptFactor(String name, List<String> columns) {
  /** Copies the labels, and checks that there is a name. */
  public KeptFactor {
    if (name.isBlank()) {
      throw new IllegalArgumentException(
          "The kept factor of the columns " + columns + " has no name: give it one.");
    }
    columns = List.copyOf(columns);
  }
}
