package org.boolfactor.explain;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.boolfactor.matrix.Matrix;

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

  /**
   * Looks up a matrix's rows in a table. All values of a row that the table lacks are unknown.
   *
   * @param names the table's fields
   * @param byRow for a row's label, its value of each field
   */
  public static Attributes join(List<String> names, Map<String, List<String>> byRow, Matrix x) {
    List<String> unknown = Collections.nCopies(names.size(), "");
    List<List<String>> records =
        x.rowLabels().stream().map(row -> byRow.getOrDefault(row, unknown)).toList();
    Map<String, List<String>> fields = new LinkedHashMap<>();
    for (String name : names) {
      int field = fields.size();
      if (fields.put(name, records.stream().map(values -> values.get(field)).toList()) != null) {
        throw new IllegalArgumentException(
            "Two attributes of the rows are called '" + name + "': rename one.");
      }
    }
    return new Attributes(fields);
  }
}
