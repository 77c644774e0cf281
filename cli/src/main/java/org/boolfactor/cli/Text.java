package org.boolfactor.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Numbers and labels as a person reads them, the same in every locale. */
final class Text {
  private Text() {}

  static String number(double value) {
    return String.format(Locale.ROOT, value == Math.rint(value) ? "%,.0f" : "%,.2f", value);
  }

  static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** Rounds to a tenth of a percent, but never up to the whole. */
  static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * (share < 1 ? Math.min(share, 0.999) : share));
  }

  static String seconds(Duration time) {
    return String.format(Locale.ROOT, "%.2f s", time.toMillis() / 1000.0);
  }

  /** Blanks the characters by which text from a file could steer the terminal. */
  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]", " ");
  }

  static String shortened(String label, int width) {
    return label.codePointCount(0, label.length()) <= width
        ? label
        : label.substring(0, label.offsetByCodePoints(0, width - 3)) + "...";
  }

  /** Lists as many labels as fit in about the given width, and counts the rest. */
  static String leading(List<String> labels, int width) {
    List<String> shown = new ArrayList<>();
    int used = 0;
    for (String label : labels) {
      String text = shortened(label, width);
      used += text.length() + 2;
      if (used > width && !shown.isEmpty()) {
        break;
      }
      shown.add(text);
    }
    int more = labels.size() - shown.size();
    return String.join(", ", shown) + (more == 0 ? "" : " and " + number(more) + " more");
  }
}
