package org.boolfactor.explain;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What is known of a matrix's rows beside their cells, such as a department or an age.
 *
 * @param fields by each field's name, its value for each row in the matrix's order; an empty text
 *     is an unknown value, which meets no condition
 */
public record Attributes(Map<String, List<String>> fields) {
  /** Copies the fields, keeping their order. */
  public Attributes {
    Map<String, List<String>> copy = new LinkedHashMap<>();
    fields.forEach((name, values) -> copy.put(name, List.copyOf(values)));
    fields = Collections.unmodifiableMap(copy);
  }
}
