package org.boolfactor.formats.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.Locale;

/** Numbers and labels as a person reads them, the same in every locale. */
public final class Words {
  private Words() {}

  /** Returns a whole number in full, and any other with two decimals. */
  public static String number(double value) {
    return Double.isFinite(value)
        ? String.format(Locale.ROOT, value == Math.rint(value) ? "%,.0f" : "%,.2f", value)
        : "infinite";
  }

  public static String number(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** Returns a measurement of any size: four digits, or all that it has before the point. */
  public static String rounded(double value) {
    return Math.abs(value) < 1000
        ? BigDecimal.valueOf(value).round(new MathContext(4)).stripTrailingZeros().toPlainString()
        : number(Math.rint(value));
  }

  public static String count(long count, String noun) {
    return number(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Rounds to a tenth of a percent, but never up to the whole. */
  public static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * (share < 1 ? Math.min(share, 0.999) : share));
  }

  public static String seconds(Duration time) {
    return String.format(Locale.ROOT, "%.2f s", Fields.seconds(time));
  }

  public static String shortened(String label, int width) {
    return label.codePointCount(0, label.length()) <= width
        ? label
        : label.substring(0, label.offsetByCodePoints(0, width - 3)) + "...";
  }
}
