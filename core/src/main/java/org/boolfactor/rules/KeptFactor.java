package org.boolfactor.rules;

import java.util.List;

/**
 * A factor whose columns are given and stay as they are. Only its rows are chosen.
 *
 * @param name what results call it
 * @param columns the labels of its columns
 */
public record KeptFactor(String name, List<String> columns) {
  /** Copies the labels. */
  public KeptFactor {
    columns = List.copyOf(columns);
  }
}
