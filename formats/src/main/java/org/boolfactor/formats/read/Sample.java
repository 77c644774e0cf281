package org.boolfactor.formats.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The first lines of a text file, without comments and blank lines, from which its layout is
 * guessed.
 *
 * @param complete whether the lines are all that the file has
 */
record Sample(char delimiter, List<Line> lines, boolean complete) {
  private static final int LEAST_LINES = 20;
  private static final int MOST_CELLS = 8_000;

  /** A line's cells, and its number in the file. */
  record Line(long number, List<String> cells) {
    int size() {
      return cells.size();
    }

    /** Returns a cell; beyond the line's end, an empty one. */
    String get(int cell) {
      return cell < size() ? cells.get(cell) : "";
    }

    /** Returns the cells up to the last that is not empty. */
    List<String> filled() {
      int filled = size();
      while (filled > 0 && cells.get(filled - 1).isEmpty()) {
        filled--;
      }
      return cells.subList(0, filled);
    }

    /** Returns the cells from the given one on. */
    List<String> from(int cell) {
      return cells.subList(Math.min(cell, size()), size());
    }

    /** Returns the line as the subject of a note. */
    String describe() {
      return "Line " + number + ", " + Source.quote(String.join(" ", filled())) + ",";
    }

    /** Returns whether the line could be prose, which a line of 0s and 1s with a label is not. */
    boolean isProse() {
      Tally rest = new Tally(from(1));
      return new Tally(cells).count(CellKind.TEXT) > 0
          && (rest.filled() == 0 || !rest.isMostlyUsable());
    }
  }

  static Sample of(Source source) throws IOException {
    char delimiter = Delimiters.of(source);
    Sample unmarked = read(source, delimiter, -1);
    Sample sample = read(source, delimiter, unmarked.width());
    if (sample.lines.isEmpty()) {
      throw source.error("the file is empty: it holds no data. Give at least one row.");
    }
    return sample;
  }

  private static Sample read(Source source, char delimiter, int width) throws IOException {
    List<Line> sampled = new ArrayList<>();
    int cells = 0;
    try (Lines lines = new Lines(source, delimiter)) {
      while (lines.next()) {
        if (lines.filled() == 0 || lines.isComment(width) || Delimiters.isDeclaration(lines)) {
          continue;
        }
        if (sampled.size() >= LEAST_LINES && (width < 0 || cells > MOST_CELLS)) {
          return new Sample(delimiter, sampled, false);
        }
        List<String> texts = new ArrayList<>();
        for (int cell = 0; cell < lines.size(); cell++) {
          texts.add(lines.text(cell));
        }
        sampled.add(new Line(lines.number(), texts));
        cells += texts.size();
      }
    }
    return new Sample(delimiter, sampled, true);
  }

  int size() {
    return lines.size();
  }

  Line line(int index) {
    return lines.get(index);
  }

  /** Returns the sample without its first lines. */
  Sample skip(int count) {
    return new Sample(delimiter, lines.subList(Math.min(count, size()), size()), complete);
  }

  /** Returns the most common number of cells in a line; of equally common ones, the later. */
  int width() {
    return mostCommonSize(false);
  }

  /** Returns the like of {@link #width()} when empty cells at the end of a line do not count. */
  int filledWidth() {
    return mostCommonSize(true);
  }

  private int mostCommonSize(boolean filled) {
    Map<Integer, Integer> counts = new HashMap<>();
    int best = 0;
    for (Line line : lines) {
      int size = filled ? line.filled().size() : line.size();
      int count = counts.getOrDefault(size, 0) + 1;
      counts.put(size, count);
      if (count >= counts.getOrDefault(best, 0)) {
        best = size;
      }
    }
    return best;
  }

  /** Returns the number of cells that are empty at the start of every line. */
  int leftMargin() {
    int margin = 0;
    while (column(margin).filled() == 0 && margin < longestFilled()) {
      margin++;
    }
    return margin;
  }

  /** Returns the most cells that a line has up to its last filled one. */
  int longestFilled() {
    int longest = 0;
    for (Line line : lines) {
      longest = Math.max(longest, line.filled().size());
    }
    return longest;
  }

  /** Returns whether lines are numbered under an empty heading, as pandas and R save them. */
  boolean hasIndexColumn() {
    return filledWidth() > 2 && line(0).get(0).isEmpty() && skip(1).column(0).isAllDigits();
  }

  Tally column(int column) {
    List<String> cells = new ArrayList<>();
    for (Line line : lines) {
      cells.add(line.get(column));
    }
    return new Tally(cells);
  }

  /** Returns the cells of all columns from the given one on. */
  Tally columnsFrom(int column) {
    List<String> cells = new ArrayList<>();
    for (Line line : lines) {
      cells.addAll(line.from(column));
    }
    return new Tally(cells);
  }

  /** Returns whether most lines are a row written as {@code 0110}, alone or after a name. */
  boolean hasBitStrings() {
    int count = 0;
    for (Line line : lines) {
      List<String> cells = line.filled();
      String last = cells.get(cells.size() - 1);
      boolean named = cells.size() == 2 && CellKind.of(cells.get(0)) == CellKind.TEXT;
      if ((cells.size() == 1 || named)
          && last.length() > (named ? 2 : 1)
          && last.replace('1', '0').replace('?', '0').equals("0".repeat(last.length()))) {
        count++;
      }
    }
    return 2 * count >= size() && count > 0;
  }

  /** Returns the sample with the last cell of each line but titles and shapes split into cells. */
  Sample spelledOut() {
    List<Line> spelled = new ArrayList<>();
    for (Line line : lines) {
      List<String> cells = new ArrayList<>(line.filled());
      String last = cells.get(cells.size() - 1);
      boolean shape = cells.size() == 2 && CellKind.isDigits(cells.get(0));
      if (!shape && cells.size() <= 2 && "01?".indexOf(last.charAt(0)) >= 0) {
        cells.remove(cells.size() - 1);
        cells.addAll(List.of(last.split("", -1)).subList(0, last.length()));
      }
      spelled.add(new Line(line.number(), cells));
    }
    return new Sample(delimiter, spelled, complete);
  }
}
