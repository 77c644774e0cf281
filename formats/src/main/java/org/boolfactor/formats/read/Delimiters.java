package org.boolfactor.formats.read;

import java.io.IOException;
import org.boolfactor.formats.InputException;

/** Picks what separates a file's cells, by trying each candidate on its first lines. */
final class Delimiters {
  /** In order of preference: the earlier ones are the less likely to stand inside a cell. */
  private static final String SIGNS = "\t;,|";

  private static final int TRIED_LINES = 40;
  private static final int TRIED_CELLS = 200;

  private record Trial(char delimiter, int lines, int splitLines, int cells, int values) {
    boolean splitsMost() {
      return 2 * splitLines > lines;
    }

    boolean beats(Trial other) {
      if (splitsMost() != other.splitsMost()) {
        return splitsMost();
      }
      if (splitsMost() && values != other.values) {
        return values > other.values;
      }
      return splitLines > other.splitLines;
    }
  }

  private Delimiters() {}

  static char of(Source source) throws IOException {
    Character given = source.options.delimiter;
    if (given != null) {
      return given;
    }
    try (Lines lines = new Lines(source, Lines.NONE)) {
      if (lines.next() && isDeclaration(lines) && lines.text(0).length() == 5) {
        return lines.text(0).charAt(4);
      }
    }
    Trial best = attempt(source, SIGNS.charAt(0));
    for (char sign : SIGNS.substring(1).toCharArray()) {
      Trial trial = attempt(source, sign);
      best = trial.beats(best) ? trial : best;
    }
    Trial blanks = attempt(source, Lines.BLANKS);
    boolean numbersBetweenBlanks = 2 * blanks.values > blanks.cells;
    if (best.splitLines == 0) {
      boolean oneColumn = source.extension().equals("csv") && !numbersBetweenBlanks;
      return oneColumn && !blanks.splitsMost() ? ',' : Lines.BLANKS;
    }
    return numbersBetweenBlanks && blanks.values > (best.splitsMost() ? 2 : 1) * best.values
        ? Lines.BLANKS
        : best.delimiter;
  }

  /** Returns whether the line is the {@code sep=;} with which a file tells Excel its delimiter. */
  static boolean isDeclaration(Lines lines) {
    return lines.number() == 1
        && lines.filled() == 1
        && lines.text(0).startsWith("sep=")
        && lines.text(0).length() <= 5;
  }

  private static Trial attempt(Source source, char delimiter) throws IOException {
    int count = 0;
    int split = 0;
    int cells = 0;
    int values = 0;
    try (Lines lines = new Lines(source, delimiter)) {
      while (count < TRIED_LINES && lines.next()) {
        if (lines.filled() == 0 || lines.isComment(lines.size())) {
          continue;
        }
        count++;
        split += lines.size() > 1 ? 1 : 0;
        for (int cell = 0; cell < Math.min(lines.size(), TRIED_CELLS); cell++) {
          cells++;
          values += lines.value(cell) == CellValues.TEXT ? 0 : 1;
        }
      }
    } catch (InputException unclosedQuote) {
      // The lines before it still count; if this delimiter wins, the reader reports the quote.
      return new Trial(delimiter, count, split, cells, values);
    }
    return new Trial(delimiter, count, split, cells, values);
  }
}
