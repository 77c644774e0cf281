package org.boolfactor.formats.internal;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.boolfactor.matrix.Matrix;

/** Labels that are the same but for letter case or Unicode form. */
public final class Spellings {
  private Spellings() {}

  /** Returns what all spellings of a label have in common. */
  public static String key(String label) {
    return Normalizer.normalize(label, Normalizer.Form.NFKC)
        .toUpperCase(Locale.ROOT)
        .toLowerCase(Locale.ROOT);
  }

  /** Returns a matrix whose columns are spelled as some labels are, where one of those fits. */
  public static Matrix likeThoseOf(List<String> labels, Matrix x) {
    Map<String, String> known = new HashMap<>();
    labels.forEach(label -> known.putIfAbsent(key(label), label));
    return x.hasColumnLabels()
        ? x.withColumnLabels(
            x.columnLabels().stream().map(label -> known.getOrDefault(key(label), label)).toList())
        : x;
  }
}
