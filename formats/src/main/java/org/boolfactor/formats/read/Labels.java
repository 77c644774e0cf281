package org.boolfactor.formats.read;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers the labels of one side of a matrix as they appear. Small integers make no strings. */
final class Labels {
  private static final int MOST_DIRECT = 1 << 23;

  private final List<String> labels = new ArrayList<>();
  private final Map<String, Integer> byText = new HashMap<>();

  /** For an integer label, its number plus one. */
  private int[] byId = new int[0];

  /** Returns the number of the label in a cell. */
  int number(Lines line, int cell) {
    int id = line.id(cell);
    if (id < 0 || id >= MOST_DIRECT) {
      // An accent may be part of its letter or follow it; the label is the same.
      String text = Normalizer.normalize(line.text(cell), Normalizer.Form.NFC);
      Integer known = byText.get(text);
      if (known != null) {
        return known;
      }
      byText.put(text, labels.size());
      labels.add(text);
      return labels.size() - 1;
    }
    if (id >= byId.length) {
      byId = Arrays.copyOf(byId, Math.min(MOST_DIRECT, 2 * id + 16));
    }
    if (byId[id] == 0) {
      labels.add(line.text(cell));
      byId[id] = labels.size();
    }
    return byId[id] - 1;
  }

  int size() {
    return labels.size();
  }

  /** Points out a single word among integer ids, which is more likely a slip than a label. */
  void noteStray(Source source) {
    if (byText.size() == 1 && size() > 2) {
      String label = byText.keySet().iterator().next();
      if (!CellKind.isDigits(label)) {
        source.note(
            Source.quote(label) + " is the only id that is no number. Check it for a slip.");
      }
    }
  }

  /** Returns each number's final position: by value if all labels are integers, else unchanged. */
  int[] positions() {
    int[] positions = new int[size()];
    for (String label : byText.keySet()) {
      if (!CellKind.isDigits(label)) {
        Arrays.setAll(positions, number -> number);
        return positions;
      }
    }
    List<Integer> order = new ArrayList<>();
    for (int number : byId) {
      if (number > 0) {
        order.add(number - 1);
      }
    }
    if (!byText.isEmpty()) {
      order.addAll(byText.values());
      order.sort(Comparator.comparing(labels::get, Labels::compareIntegers));
    }
    for (int position = 0; position < positions.length; position++) {
      positions[order.get(position)] = position;
    }
    return positions;
  }

  private static int compareIntegers(String a, String b) {
    int length = Math.max(a.length(), b.length());
    int byValue =
        ("0".repeat(length - a.length()) + a).compareTo("0".repeat(length - b.length()) + b);
    return byValue != 0 ? byValue : a.compareTo(b);
  }

  /** Returns the labels at the given {@link #positions()}. */
  List<String> arranged(int[] positions) {
    String[] arranged = new String[size()];
    for (int number = 0; number < arranged.length; number++) {
      arranged[positions[number]] = labels.get(number);
    }
    return List.of(arranged);
  }
}
