package org.boolfactor.formats.internal.result;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.boolfactor.formats.InputException;
import org.boolfactor.matrix.BitMatrix;

/**
 * The order in which a saved result has its rows, or its columns.
 *
 * @param folder the result's folder
 * @param side {@code row} or {@code column}
 * @param saved their labels
 */
public record LabelOrder(Path folder, String side, List<String> saved) {
  /** Returns the labels of lines that have none of their own. */
  public static List<String> numbers(int size) {
    return IntStream.rangeClosed(1, size).mapToObj(Integer::toString).toList();
  }

  /** Returns sets over the saved labels as sets over as many others: by label, or by position. */
  public BitMatrix arrange(BitMatrix sets, List<String> wanted) {
    if (saved.equals(wanted)) {
      return sets;
    }
    Map<String, Integer> places = new HashMap<>();
    for (int i = 0; i < saved.size(); i++) {
      places.put(saved.get(i), i);
    }
    int[] sources = new int[wanted.size()];
    for (int i = 0; i < sources.length; i++) {
      Integer place = places.remove(wanted.get(i));
      if (place == null) {
        List<String> numbers = numbers(sources.length);
        if (saved.equals(numbers) || wanted.equals(numbers)) {
          return sets;
        }
        String cause =
            saved.contains(wanted.get(i)) ? "is repeated and the order differs from" : "is not in";
        throw new InputException(
            "The %s label '%s' %s the result in %s: give the matrix it was made from; 'bmf apply' takes other rows and columns."
                .formatted(side, wanted.get(i), cause, folder));
      }
      sources[i] = place;
    }
    return sets.selectColumns(sources);
  }

  /** Returns a sentence, after a space, that names a label which only one side has; or nothing. */
  public String difference(List<String> wanted) {
    return firstOnlyIn(wanted, saved)
        .map(label -> " The result lacks the %s '%s'.".formatted(side, label))
        .or(
            () ->
                firstOnlyIn(saved, wanted)
                    .map(label -> " The matrix lacks the %s '%s'.".formatted(side, label)))
        .orElse("");
  }

  private static Optional<String> firstOnlyIn(List<String> labels, List<String> others) {
    Set<String> known = Set.copyOf(others);
    return labels.stream().filter(label -> !known.contains(label)).findFirst();
  }
}
