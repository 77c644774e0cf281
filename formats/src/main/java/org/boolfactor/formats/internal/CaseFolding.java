package org.boolfactor.formats.internal;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Labels that are the same but for letter case or Unicode form. */
public final class CaseFolding {
  private CaseFolding() {}

  /** Returns what all spellings of a label have in common. */
  public static String key(String label) {
    return Normalizer.normalize(label, Normalizer.Form.NFKC)
        .strip()
        .toUpperCase(Locale.ROOT)
        .toLowerCase(Locale.ROOT);
  }

  /** Returns what spells a label as one of some known labels, if it is that but for its case. */
  public static UnaryOperator<String> like(List<String> labels) {
    Map<String, String> known = new HashMap<>();
    labels.forEach(label -> known.putIfAbsent(key(label), label));
    // A label that is there as it stands stays, also beside another spelling of it.
    Set<String> exact = Set.copyOf(labels);
    return label -> exact.contains(label) ? label : known.getOrDefault(key(label), label);
  }
}
