package org.boolfactor.formats.read;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Text that describes rows and is no part of the matrix, such as each user's department.
 *
 * @param names the attributes, in order
 * @param byRow for a row's label, one text for each name; empty where the file has none
 * @param notes a sentence for each thing that was assumed in reading a file of their own
 */
public record RowAttributes(
    List<String> names, Map<String, List<String>> byRow, List<String> notes) {
  /** Copies the names and the texts, and checks that each row has one text for each name. */
  public RowAttributes {
    names = List.copyOf(names);
    notes = List.copyOf(notes);
    byRow =
        byRow.entrySet().stream()
            .collect(
                Collectors.toUnmodifiableMap(
                    Map.Entry::getKey, row -> List.copyOf(row.getValue())));
    for (Map.Entry<String, List<String>> row : byRow.entrySet()) {
      if (row.getValue().size() != names.size()) {
        throw new IllegalArgumentException(
            "Row %s has %d texts for %d attributes: give one each."
                .formatted(row.getKey(), row.getValue().size(), names.size()));
      }
    }
  }

  static RowAttributes none() {
    return new RowAttributes(List.of(), Map.of(), List.of());
  }
}
