package org.boolfactor.formats.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.Locale;
import org.boolfactor.formats.internal.Cells;

/** Numbers and labels as a person reads them, in any locale. */
final class Words {
  private Words() {}

  static String number(double value) {
    if (!Double.isFinite(value)) {
      return "infinite";
    }
    return Math.abs(value) >= 1000
        ? String.format(Locale.ROOT, "%,d", Math.round(value))
        : BigDecimal.valueOf(value).round(new MathContext(4)).stripTrailingZeros().toPlainString();
  }

  static String number(long value) {
    return number((double) value);
  }

  static String count(long count, String noun) {
    return number(count) + " " + noun + (count == 1 ? "" : "s");
  }

  static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }

  static String seconds(Duration time) {
    return String.format(Locale.ROOT, "%.2f s", Cells.seconds(time));
  }

  static String shorten(String label, int limit) {
    return label.codePointCount(0, label.length()) <= limit
        ? label
        : label.substring(0, label.offsetByCodePoints(0, limit - 1)) + "…";
  }
}
