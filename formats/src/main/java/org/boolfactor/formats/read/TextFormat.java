package org.boolfactor.formats.read;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Tells tables, pairs and transactions apart. In doubt the answer is a table, because the table
 * reader refuses what is not one, while almost any text can be read as transactions.
 */
final class TextFormat {
  private static final int MOST_TITLES = 5;
  private static final int MOST_PAIR_CELLS = 6;

  private TextFormat() {}

  static Format of(Source source, Sample sample) {
    Format format = guess(source, sample);
    if (format != Format.TABLE) {
      String other = format == Format.PAIRS ? "transactions" : "pairs";
      source.note(
          "Read as " + format + "; --format table or --format " + other + " reads it otherwise.");
    } else if (source.options.convertsNumbers() && mayListPairs(sample)) {
      source.note("Read as a table; if each line names a row and a column, give --format pairs.");
    }
    return format;
  }

  /** Counts the lines of prose above lines that agree on another width. */
  static int titles(Sample sample) {
    int width = sample.filledWidth();
    int titles = 0;
    while (titles < Math.min(MOST_TITLES, sample.size() - 2)
        && sample.line(titles).filled().size() != width
        && sample.line(titles).isProse()
        && (sample.line(titles).filled().size() == 1 || sample.size() > 3 * (titles + 1))) {
      titles++;
    }
    return titles;
  }

  private static Format guess(Source source, Sample whole) {
    ReadOptions options = source.options;
    if (options.oneHot || whole.hasBitStrings() || whole.line(0).get(0).isEmpty()) {
      return Format.TABLE;
    }
    Sample sample = whole.skip(titles(whole));
    int width = sample.filledWidth();
    boolean headed = sample.size() > 1 && sample.line(0).isProse();
    Sample body = sample.skip(headed ? 1 : 0);
    if (!isRegular(sample, width)) {
      return !options.convertsNumbers() && holdsItems(body) && isTransactions(whole)
          ? transactions(options, whole)
          : Format.TABLE;
    }
    if (options.rowLabels != null
        || !options.droppedColumns.isEmpty()
        || !options.attributeFields.isEmpty()) {
      return width == 2 && options.rowLabels == null && isPairs(body) ? Format.PAIRS : Format.TABLE;
    }
    if (width == 2 && !options.convertsNumbers() && isPairs(body)) {
      return Format.PAIRS;
    }
    if (width == 3 && isValuedPairs(source, body)) {
      return Format.PAIRS;
    }
    return !options.convertsNumbers() && !headed && width > 2 && isSortedIds(body)
        ? Format.TRANSACTIONS
        : Format.TABLE;
  }

  /** Returns whether lines of another width are so few that they are more likely damage. */
  private static boolean isRegular(Sample sample, int width) {
    int odd = 0;
    for (Sample.Line line : sample.lines()) {
      odd += line.filled().size() == width ? 0 : 1;
    }
    return odd == 0 || (5 * odd <= sample.size() && width <= 3);
  }

  private static boolean isPairs(Sample body) {
    Tally first = body.column(0);
    Tally second = body.column(1);
    if (first.hasMeasurements() || (second.hasMeasurements() && !second.isMostlyText())) {
      return first.isMostlyText() && second.isMostlyText();
    }
    if (!second.isMostlyUsable()) {
      return true;
    }
    // Pairs sorted by column start with many a 0 or 1 in second place.
    if (first.isMostlyUsable() || !second.isAllDigits()) {
      return false;
    }
    boolean furtherIds = second.count(CellKind.WHOLE) > 1;
    boolean oneIdSoFar = !body.complete() && second.distinct() == 1;
    return first.isAllDigits()
        ? furtherIds || oneIdSoFar || first.hasRepeats()
        : furtherIds && first.hasRepeats();
  }

  private static boolean isValuedPairs(Source source, Sample body) {
    Tally first = body.column(0);
    Tally second = body.column(1);
    Tally third = body.column(2);
    if (second.isMostlyUsable() || third.isMostlyText() || third.filled() == 0) {
      return false;
    }
    if (second.isMostlyText()) {
      return first.hasRepeats() || second.distinct() == body.size();
    }
    if (!second.isAllDigits() || first.hasMeasurements() || !first.hasRepeats()) {
      return false;
    }
    if (third.usable() < third.filled() && !isSortedIds(body)) {
      throw source.errorAt(
          "line " + body.line(0).number(),
          "three columns like these could be pairs with a value or a table of numbers. Give"
              + " --format pairs or --format table, with --threshold T for values above 1.");
    }
    return third.usable() == third.filled();
  }

  /**
   * Returns whether most lines start with a pair that is theirs alone, as a log of ratings does.
   */
  private static boolean mayListPairs(Sample sample) {
    int row = sample.hasIndexColumn() ? 1 : 0;
    Sample body = sample.skip(sample.line(0).isProse() ? 1 : 0);
    Tally columns = body.column(row + 1);
    long pairs =
        body.lines().stream()
            .map(line -> List.of(line.get(row), line.get(row + 1)))
            .distinct()
            .count();
    return body.column(row).hasRepeats()
        && columns.isAllDigits()
        && !columns.isMostlyUsable()
        && body.width() <= row + MOST_PAIR_CELLS
        && 10 * pairs >= 9L * body.size();
  }

  /** Returns whether each line is ascending ids, and some ids recur. */
  private static boolean isSortedIds(Sample body) {
    Set<String> seen = new HashSet<>();
    boolean recurs = false;
    for (Sample.Line line : body.lines()) {
      double previous = -1;
      for (String cell : line.filled()) {
        if (!CellKind.isDigits(cell) || CellValues.parse(cell) <= previous) {
          return false;
        }
        previous = CellValues.parse(cell);
        recurs |= !seen.add(cell);
      }
    }
    return recurs;
  }

  /** Returns whether the cells are names or ids, as opposed to values. */
  private static boolean holdsItems(Sample body) {
    Tally all = body.columnsFrom(0);
    if (all.hasMeasurements() && !all.isMostlyText()) {
      return false;
    }
    return !body.columnsFrom(1).isMostlyUsable()
        || (isSortedIds(body) && all.count(CellKind.WHOLE) > 1)
        || (all.isMostlyText() && all.usable() == 0);
  }

  private static boolean isTransactions(Sample body) {
    if (isSortedIds(body)) {
      return true;
    }
    if (hasFullHeader(body)) {
      return false;
    }
    int width = body.filledWidth();
    int full = 0;
    int tableLike = 0;
    boolean itemsMove = false;
    Map<String, Integer> places = new HashMap<>();
    for (Sample.Line line : body.lines()) {
      List<String> items = line.filled();
      full += items.size() == width ? 1 : 0;
      tableLike += items.contains("") || new HashSet<>(items).size() < items.size() ? 1 : 0;
      for (int place = 0; place < items.size(); place++) {
        Integer earlier = places.put(items.get(place), place);
        itemsMove |= earlier != null && earlier != place;
      }
    }
    // In a table of categories most lines are equally long, and a value keeps to its column.
    boolean varied = 2 * full <= body.size();
    return varied
        ? 2 * tableLike <= body.size()
        : tableLike == 0 && itemsMove && 5 * full < 4 * body.size();
  }

  /** Returns whether lines are padded to the width of a first line whose words never recur. */
  private static boolean hasFullHeader(Sample sample) {
    Sample.Line first = sample.line(0);
    Sample below = sample.skip(1);
    return first.filled().size() == below.width()
        && below.filledWidth() < below.width()
        && Collections.disjoint(new HashSet<>(first.cells()), below.columnsFrom(0).cells());
  }

  /**
   * Lines start with labels if those are names or ids that occur once, while the items after recur.
   */
  private static Format transactions(ReadOptions options, Sample sample) {
    Boolean labelled = options.rowLabels;
    if (labelled == null) {
      Tally first = sample.column(0);
      Tally items = sample.columnsFrom(1);
      labelled =
          sample.size() > 2
              && (first.isMostlyText() || (first.isAllDigits() && items.isMostlyText()))
              && !first.hasRepeats()
              && items.hasRepeats()
              && Collections.disjoint(new HashSet<>(first.cells()), items.cells());
    }
    return labelled ? Format.LABELLED_TRANSACTIONS : Format.TRANSACTIONS;
  }
}
