package org.boolfactor.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.TypeConversionException;

/** What {@code --rank} asks for. */
sealed interface Ranks {
  /** One rank. */
  record Fixed(int rank) implements Ranks {}

  /** Every rank from one to another, both included. */
  record Range(int from, int to) implements Ranks {}

  /** The rank that describes the data best. */
  record Auto() implements Ranks {}

  static Ranks parse(String text) {
    if (text.equals("auto")) {
      return new Auto();
    }
    Matcher ranks = Pattern.compile("(-?\\d{1,9})(?:\\.\\.(\\d{1,9}))?").matcher(text);
    if (!ranks.matches()) {
      throw new TypeConversionException(
          "'" + text + "' is not a rank: give a number, auto, or a range such as 2..12");
    }
    int from = Integer.parseInt(ranks.group(1));
    if (from < 1) {
      throw new TypeConversionException("Rank " + from + " is too small: give --rank 1 or more");
    }
    return ranks.group(2) == null
        ? new Fixed(from)
        : new Range(from, Integer.parseInt(ranks.group(2)));
  }
}
