package org.boolfactor.formats.internal.read.records;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.boolfactor.matrix.Matrix;

/** The spellings that need no option: numbers, words for yes and no, and marks for missing. */
public final class Spellings {
  /** The result for a cell that spells no value, the empty one included. */
  public static final double TEXT = Double.NEGATIVE_INFINITY;

  private static final int EXACT_DIGITS = 15;
  private static final int LONGEST_WORD = 16;

  private Spellings() {}

  public static double parse(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return parse(bytes, 0, bytes.length);
  }

  /** Returns a cell's value, {@link Matrix#MISSING} or {@link #TEXT}. */
  public static double parse(byte[] bytes, int from, int to) {
    if (to - from == 1 && bytes[from] >= '0' && bytes[from] <= '9') {
      return bytes[from] - '0';
    }
    double number = number(bytes, from, to);
    if (number != TEXT || from == to || to - from > LONGEST_WORD) {
      return number;
    }
    String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
    String bare = text.replace('\u00a0', ' ').strip();
    return bare.length() < text.length() ? parse(bare) : word(text);
  }

  public static boolean isDigits(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) < '0' || cell.charAt(i) > '9') {
        return false;
      }
    }
    return !cell.isEmpty();
  }

  private static double word(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "t", "yes", "y", "x", "×", "wahr", "vrai" -> 1;
      case "false", "f", "no", "n", "falsch", "faux" -> 0;
      case "?", "na", "nan", "-nan", "n/a", "#n/a", "<na>", "null" -> Matrix.MISSING;
      default -> isTick(text) ? 1 : TEXT;
    };
  }

  public static boolean isTick(String text) {
    return !text.isEmpty()
        && "✓✔☑✅√".indexOf(text.charAt(0)) >= 0
        && (text.length() == 1 || text.substring(1).equals("\ufe0f"));
  }

  /** Parses a decimal with a point or a comma; short ones exactly, without making a string. */
  private static double number(byte[] bytes, int from, int to) {
    boolean negative = from < to && bytes[from] == '-';
    int at = negative || (from < to && bytes[from] == '+') ? from + 1 : from;
    long mantissa = 0;
    int digits = 0;
    double divisor = 1;
    boolean fraction = false;
    for (; at < to; at++) {
      if (bytes[at] >= '0' && bytes[at] <= '9') {
        mantissa = 10 * mantissa + (bytes[at] - '0');
        digits++;
        divisor *= fraction ? 10 : 1;
      } else if (!fraction && (bytes[at] == '.' || bytes[at] == ',')) {
        fraction = true;
      } else {
        break;
      }
    }
    if (digits == 0 || (at < to && !isExponent(bytes, at, to))) {
      return TEXT;
    }
    if (at == to && digits <= EXACT_DIGITS) {
      return (negative ? -mantissa : mantissa) / divisor;
    }
    String text = new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
    double value = Double.parseDouble(text.replace(',', '.'));
    return Double.isFinite(value) ? value : TEXT;
  }

  private static boolean isExponent(byte[] bytes, int from, int to) {
    int at = from + 1;
    if (at < to && (bytes[at] == '-' || bytes[at] == '+')) {
      at++;
    }
    int first = at;
    while (at < to && bytes[at] >= '0' && bytes[at] <= '9') {
      at++;
    }
    return (bytes[from] == 'e' || bytes[from] == 'E') && at == to && at > first;
  }
}
