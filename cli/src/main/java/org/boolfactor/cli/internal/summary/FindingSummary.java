package org.boolfactor.cli.internal.summary;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;
import org.boolfactor.RuleCheck;
import org.boolfactor.cli.internal.terminal.Text;
import org.boolfactor.explain.Exceptions;
import org.boolfactor.formats.internal.FindingWords;
import org.boolfactor.formats.internal.Words;
import org.boolfactor.formats.result.Findings;
import org.boolfactor.matrix.Matrix;

/** The short lists of a summary: what is wrong, and so worth a look. */
record FindingSummary(PrintWriter out, Matrix x) {
  private static final int MOST_ITEMS = 3;
  private static final int MOST_VIOLATIONS = 8;
  private static final int LABEL_WIDTH = 44;

  void print(Findings findings) {
    Exceptions exceptions = findings.exceptions();
    if (exceptions.count() > 0) {
      int shown = Math.min(MOST_ITEMS, exceptions.listed().size());
      out.println();
      list(
          Words.count(exceptions.count(), "exception")
              + (exceptions.count() > shown ? ", of which the most surprising" : ""),
          exceptions.listed().stream().limit(shown).map(it -> FindingWords.sentence(it, x) + "."));
    }
    List<RuleCheck.Conflict> conflicts = findings.conflicts();
    if (!conflicts.isEmpty()) {
      out.println();
      list(
          heading(conflicts.size(), MOST_ITEMS, "conflict", "with the columns to keep apart"),
          conflicts.stream().limit(MOST_ITEMS).map(FindingSummary::sentence));
    }
  }

  void violations(List<String> violations) {
    if (violations.isEmpty()) {
      out.println("The factors obey the rules.");
    } else {
      list(
          heading(violations.size(), MOST_VIOLATIONS, "violation", "of the rules"),
          violations.stream().limit(MOST_VIOLATIONS));
    }
  }

  private static String heading(int count, int shown, String noun, String rest) {
    return Words.count(count, noun)
        + " "
        + rest
        + (count > shown ? " (--json lists them all)" : "");
  }

  private void list(String heading, Stream<String> sentences) {
    out.println(heading + ":");
    sentences.forEach(sentence -> out.println("  " + Text.printable(sentence)));
  }

  private static String sentence(RuleCheck.Conflict conflict) {
    return "Row %s has all of %s %s."
        .formatted(
            Words.shortened(conflict.row(), LABEL_WIDTH),
            Text.leading(conflict.columns(), LABEL_WIDTH),
            FindingWords.where(conflict));
  }
}
