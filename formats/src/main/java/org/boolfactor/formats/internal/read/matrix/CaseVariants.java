package org.boolfactor.formats.internal.read.matrix;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.boolfactor.formats.internal.CaseFolding;
import org.boolfactor.formats.internal.Words;
import org.boolfactor.formats.internal.read.file.Option;
import org.boolfactor.formats.internal.read.file.Quotes;
import org.boolfactor.formats.internal.read.file.Source;
import org.boolfactor.matrix.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * Finds labels that differ only in letter case or Unicode form; {@code --ignore-case} merges them.
 */
public final class CaseVariants {
  private CaseVariants() {}

  /** Returns the matrix with such rows and columns merged, or pointed out. */
  public static Matrix settle(Matrix matrix, Source source) {
    Matrix settled = matrix;
    int[] rows = matrix.hasRowLabels() ? places(matrix.rowLabels(), "Row", source) : null;
    if (rows != null) {
      settled = Rearranging.rows(settled, rows);
    }
    int[] columns =
        matrix.hasColumnLabels() ? places(matrix.columnLabels(), "Column", source) : null;
    return columns == null ? settled : Rearranging.rows(settled.transpose(), columns).transpose();
  }

  /** Returns each label's place once variants are merged, or null if nothing is to be merged. */
  private static int @Nullable [] places(List<String> labels, String side, Source source) {
    if (isOfOneCase(labels)) {
      return null;
    }
    Map<String, String> firstSpelling = new HashMap<>();
    Map<String, List<String>> varied = new LinkedHashMap<>();
    for (String label : labels) {
      String first = firstSpelling.putIfAbsent(CaseFolding.key(label), label);
      if (first != null && !first.equals(label)) {
        varied.putIfAbsent(CaseFolding.key(label), List.of(first, label));
      }
    }
    if (varied.isEmpty()) {
      return null;
    }
    List<String> example = varied.values().iterator().next();
    String finding =
        "%s labels such as %s and %s differ only in letter case or Unicode form (%s)"
            .formatted(
                side,
                Quotes.of(example.get(0)),
                Quotes.of(example.get(1)),
                Words.count(varied.size(), "such name"));
    if (!source.options().has(Option.IGNORE_CASE)) {
      source.warn(finding + "; --ignore-case merges them.");
      return null;
    }
    source.note(finding + " and were merged.");
    Map<String, Integer> shared = new HashMap<>();
    int[] places = new int[labels.size()];
    for (int at = 0, next = 0; at < places.length; at++) {
      String key = CaseFolding.key(labels.get(at));
      Integer earlier = varied.containsKey(key) ? shared.putIfAbsent(key, next) : null;
      places[at] = earlier == null ? next++ : earlier;
    }
    return places;
  }

  /** Returns whether the labels are ASCII, with no letter in both cases: a cheap way out. */
  private static boolean isOfOneCase(List<String> labels) {
    boolean[] seen = new boolean[0x80];
    for (String label : labels) {
      for (int at = 0; at < label.length(); at++) {
        if (label.charAt(at) >= seen.length) {
          return false;
        }
        seen[label.charAt(at)] = true;
      }
    }
    return IntStream.rangeClosed('a', 'z')
        .noneMatch(c -> seen[c] && seen[Character.toUpperCase(c)]);
  }
}
