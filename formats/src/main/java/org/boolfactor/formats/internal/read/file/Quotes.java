package org.boolfactor.formats.internal.read.file;

import java.util.Collection;
import java.util.stream.Collectors;

/** Pieces of a file as they may stand in a message: short, and safe for a terminal. */
public final class Quotes {
  private static final int MOST_CHARACTERS = 40;
  private static final int MOST_LISTED = 20;

  private Quotes() {}

  public static String of(String text) {
    StringBuilder shown = new StringBuilder("\"");
    for (int i = 0; i < Math.min(text.length(), MOST_CHARACTERS); i++) {
      shown.append(Character.isISOControl(text.charAt(i)) ? ' ' : text.charAt(i));
    }
    return shown.append(text.length() > MOST_CHARACTERS ? "...\"" : "\"").toString();
  }

  /** Lists the first texts, and counts the rest. */
  public static String of(Collection<String> texts) {
    int more = texts.size() - MOST_LISTED;
    return texts.stream().limit(MOST_LISTED).map(Quotes::of).collect(Collectors.joining(", "))
        + (more > 0 ? " and " + more + " more" : "");
  }
}
