package org.boolfactor.formats.internal.read.guess;

import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.boolfactor.formats.InputException;
import org.boolfactor.formats.internal.read.file.Option;
import org.boolfactor.formats.internal.read.file.Source;
import org.boolfactor.formats.internal.read.records.Records;
import org.boolfactor.formats.internal.read.records.Spellings;

/** The default of {@code --delimiter}, found by trying each candidate on a file's first lines. */
public final class Delimiters {
  /** In order of preference: the earlier ones are the less likely to stand inside a cell. */
  private static final String SIGNS = "\t;,|";

  private static final int TRIED_LINES = 40;
  private static final int TRIED_CELLS = 200;

  private static final class Trial {
    final char delimiter;

    /** For each number of cells, the lines that have it. */
    final Map<Integer, Integer> sizes = new HashMap<>();

    int lines;
    int splitLines;
    int cells;
    int values;

    Trial(char delimiter) {
      this.delimiter = delimiter;
    }

    boolean splitsMost() {
      return 2 * splitLines > lines;
    }

    /** Returns whether this sign parts fields while the other parts a list within them. */
    boolean encloses(Trial other) {
      return lines > 2
          && splitLines == lines
          && sizes.size() == 1
          && 5 * Collections.max(other.sizes.values()) <= 4 * other.lines;
    }

    boolean beats(Trial other) {
      if (splitsMost() != other.splitsMost()) {
        return splitsMost();
      }
      if (splitsMost() && (encloses(other) || other.encloses(this))) {
        return encloses(other);
      }
      if (splitsMost() && values != other.values) {
        return values > other.values;
      }
      return splitLines > other.splitLines;
    }
  }

  private Delimiters() {}

  public static char of(Source source) throws IOException {
    String given = source.options().get(Option.DELIMITER);
    if (given != null) {
      return given.charAt(0);
    }
    try (Records line = new Records(source, Records.NONE)) {
      if (line.next() && line.declaresDelimiter() && line.text(0).length() == 5) {
        return line.text(0).charAt(4);
      }
    }
    Trial best = attempt(source, SIGNS.charAt(0));
    for (char sign : SIGNS.substring(1).toCharArray()) {
      Trial trial = attempt(source, sign);
      best = trial.beats(best) ? trial : best;
    }
    Trial blanks = attempt(source, Records.BLANKS);
    String separator = source.options().get(Option.SPLIT);
    if (separator != null && best.splitLines == 0) {
      // Each line is one list, or a label and a list.
      return separator.equals(",") ? '\t' : ',';
    }
    boolean numbersBetweenBlanks = 2 * blanks.values > blanks.cells && separator == null;
    if (best.splitLines == 0) {
      boolean oneColumn = source.extension().equals("csv") && !numbersBetweenBlanks;
      return oneColumn && !blanks.splitsMost() ? ',' : Records.BLANKS;
    }
    return numbersBetweenBlanks && blanks.values > (best.splitsMost() ? 2 : 1) * best.values
        ? Records.BLANKS
        : best.delimiter;
  }

  private static Trial attempt(Source source, char delimiter) throws IOException {
    Trial trial = new Trial(delimiter);
    try (Records line = new Records(source, delimiter)) {
      while (trial.lines < TRIED_LINES && line.next()) {
        if (line.filled() == 0 || line.isComment(line.size())) {
          continue;
        }
        trial.lines++;
        trial.sizes.put(line.size(), trial.sizes.getOrDefault(line.size(), 0) + 1);
        trial.splitLines += line.size() > 1 ? 1 : 0;
        for (int cell = 0; cell < Math.min(line.size(), TRIED_CELLS); cell++) {
          trial.cells++;
          trial.values += line.value(cell) == Spellings.TEXT ? 0 : 1;
        }
      }
    } catch (InputException unclosedQuote) {
      // The lines before it still count; if this delimiter wins, the reader reports the quote.
      return trial;
    }
    return trial;
  }
}
