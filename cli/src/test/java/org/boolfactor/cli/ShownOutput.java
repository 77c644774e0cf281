package org.boolfactor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Compares the output that a page shows with the real one. They may differ in what depends on the
 * clock, and the page may put a line of three dots for any lines that it leaves out.
 */
final class ShownOutput {
  private static final Pattern CLOCKED_HEADING = Pattern.compile("Seconds.*|.*/s|In backend");
  private static final Pattern CLOCKED_WARNING = Pattern.compile("\n.* spent at most .*\n");
  private static final Pattern TIME = Pattern.compile("[\\d.]+ s\\b");

  private ShownOutput() {}

  static void check(String shown, String printed) {
    String expected =
        withoutClock(shown).stream()
            .map(line -> line.equals("...") ? "(?s:.*)" : Pattern.quote(line + "\n"))
            .collect(Collectors.joining());
    assertThat(String.join("\n", withoutClock(printed)) + "\n")
        .withFailMessage("The page shows%n%n%s%nbut the commands print%n%n%s", shown, printed)
        .matches(expected);
  }

  /** Returns the lines without their times. Columns lose their padding, which the times decide. */
  private static List<String> withoutClock(String text) {
    List<String> lines = new ArrayList<>();
    List<String> headings = List.of();
    for (String line : CLOCKED_WARNING.matcher(text).replaceAll("").lines().toList()) {
      String[] cells = TIME.matcher(line).replaceAll("T s").split(" {2,}");
      if (lines.isEmpty() || lines.get(lines.size() - 1).isEmpty()) {
        headings = List.of(cells);
      } else {
        for (int i = 0; i < Math.min(cells.length, headings.size()); i++) {
          cells[i] = CLOCKED_HEADING.matcher(headings.get(i)).matches() ? "T" : cells[i];
        }
      }
      lines.add(String.join("  ", cells));
    }
    return lines;
  }
}
