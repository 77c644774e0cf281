package org.boolfactor.cli.internal.terminal;

import java.util.ArrayList;
import java.util.List;
import org.boolfactor.formats.internal.Words;

/** Users' labels, made fit for a terminal. */
public final class Text {
  private Text() {}

  /** Blanks the characters by which text from a file could steer the terminal. */
  public static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]", " ");
  }

  /** Lists as many labels as fit in about the given width, and counts the rest. */
  public static String leading(List<String> labels, int width) {
    List<String> shown = new ArrayList<>();
    int used = 0;
    for (String label : labels) {
      String text = Words.shortened(label, width);
      used += text.length() + 2;
      if (used > width && !shown.isEmpty()) {
        break;
      }
      shown.add(text);
    }
    int more = labels.size() - shown.size();
    return String.join(", ", shown) + (more == 0 ? "" : " and " + Words.number(more) + " more");
  }
}
