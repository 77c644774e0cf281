package org.boolfactor.formats.internal.read.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boolfactor.formats.internal.read.guess.Headings;
import org.boolfactor.formats.internal.read.guess.Sample;
import org.boolfactor.formats.internal.read.guess.Tally;
import org.boolfactor.formats.internal.read.values.CellKind;

/**
 * Finds the fields that make a table long: each repeats, and together they tell the records apart.
 * Headings only break ties, as between a user's id and name, or between rows and columns.
 */
final class KeyFields {
  /** Beyond this many fields, numbers in the first two are no sign of ids. */
  static final int NARROW = 6;

  private static final int MOST_LINES = 3_000;
  private static final int MOST_FIELDS = 40;

  /** From this many records on, two fields hardly tell them apart by chance. */
  static final int MANY = 30;

  /** The share of records that must have a pair to themselves; less where headings agree. */
  private static final double MOSTLY_UNIQUE = 0.85;

  private static final double PARTLY_UNIQUE = 0.3;

  private static final Pattern DATE =
      Pattern.compile(
          "\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?.*|\\d\\d?[-/.]\\w{1,3}[-/.]\\d{2,4}\\b.*"
              + "|(19|20|99)\\d\\d[01]\\d[0-3]\\d");

  /** The field of the row label, and those of the column label. */
  record Key(int row, List<Integer> column) {
    List<Integer> fields() {
      return Stream.concat(Stream.of(row), column.stream()).toList();
    }
  }

  private final Evidence evidence;
  private final Sample body;

  /** The first field, past the index that pandas writes under an empty heading. */
  private final int first;

  private final Map<Integer, Tally> candidates = new LinkedHashMap<>();

  KeyFields(Evidence evidence) {
    this.evidence = evidence;
    Sample all = evidence.body();
    body = all.with(all.lines().subList(0, Math.min(all.size(), MOST_LINES)));
    first = !evidence.headings().isEmpty() && evidence.heading(0).isEmpty() ? 1 : 0;
    int width = body.width();
    for (int field = first; field < width && candidates.size() < MOST_FIELDS; field++) {
      Tally cells = body.column(field);
      if (mayLabel(field, cells, field < first + 2 && width <= NARROW)) {
        candidates.put(field, cells);
      }
    }
  }

  private boolean mayLabel(int field, Tally cells, boolean leading) {
    if (4 * cells.filled() < 3 * body.size()
        || cells.isSequence()
        || DATE.matcher(cells.written().get(0)).matches()) {
      return false;
    }
    boolean hinted = isRowLike(field) || isColumnLike(field);
    boolean ids =
        cells.isAllDigits()
            && cells.count(CellKind.WHOLE) > 0
            && (leading || hinted || Headings.namesIds(evidence.heading(field)));
    boolean codes = hinted && cells.count(CellKind.TEXT) > 0;
    return (cells.isMostlyText() || ids || codes)
        && (cells.distinct() > 1 || (hinted && !body.complete()));
  }

  /**
   * Returns the best key, if there is one.
   *
   * @param holdsValues whether several fields could be the cells of a wide table
   */
  Optional<Key> best(boolean holdsValues) {
    boolean wide =
        !body.column(first).hasRepeats() || (holdsValues && !body.column(1).hasRepeats());
    List<Key> keys = new ArrayList<>();
    for (int row : candidates.keySet()) {
      for (int column : candidates.keySet()) {
        boolean headed = hints(row, column) == 2;
        if (row != column
            && cells(row).hasRepeats()
            && (headed || (!wide && looksLong(row, column)))) {
          Key key = withQualifier(row, column);
          if (uniqueness(key) >= (headed ? PARTLY_UNIQUE : MOSTLY_UNIQUE)) {
            keys.add(key);
          }
        }
      }
    }
    Map<Key, Double> scores =
        keys.stream().distinct().collect(Collectors.toMap(key -> key, this::score));
    return keys.stream().max(Comparator.comparing(key -> scores.getOrDefault(key, 0.0)));
  }

  /**
   * Tells a long table from a small one of categories or counts, which may have a key by chance.
   */
  private boolean looksLong(int row, int column) {
    boolean numbers = cells(row).isAllDigits() && cells(column).isAllDigits();
    boolean varied = cells(row).distinct() > 2 && cells(column).distinct() > 2;
    boolean hinted = hints(row, column) > 0;
    boolean sorted = isGrouped(row) || isGrouped(column);
    if (numbers) {
      boolean rated =
          ValueField.isRatings(body.column(column + 1), evidence.heading(column + 1))
              && cells(column).cells().stream().anyMatch(id -> id.length() > 1);
      return hinted || (varied && (rated || (sorted && 2 * body.size() >= MANY)));
    }
    return varied && cells(column).hasRepeats() && (hinted || sorted || body.size() >= MANY);
  }

  /** Adds the neighbour without which a column's label is ambiguous, as a role's application. */
  private Key withQualifier(int row, int column) {
    Key plain = new Key(row, List.of(column));
    double alone = uniqueness(plain);
    for (int other : List.of(column - 1, column + 1)) {
      Tally cells = candidates.get(other);
      if (other == row
          || cells == null
          || !cells.isMostlyText()
          || !cells.hasRepeats()
          || isRowLike(other)) {
        continue;
      }
      Key joint = new Key(row, List.of(Math.min(column, other), Math.max(column, other)));
      boolean system =
          Headings.suggestsSystems(evidence.heading(other))
              && distinct(joint.column) > cells(column).distinct();
      if (system || (alone > PARTLY_UNIQUE && alone < MOSTLY_UNIQUE && uniqueness(joint) > 0.98)) {
        return joint;
      }
    }
    return plain;
  }

  /** Prefers, in this order: fitting headings, uniqueness, few fields, words, and sorted rows. */
  private double score(Key key) {
    return 0.3 * key.column.stream().mapToInt(column -> hints(key.row, column)).max().orElse(0)
        + uniqueness(key)
        - 0.1 * key.column.size()
        + (cells(key.column.get(0)).isAllDigits() ? 0 : 0.04)
        + (isGrouped(key.row) ? 0.02 : 0);
  }

  /** Returns the number of different pairs as a share of the records. */
  double uniqueness(Key key) {
    return (double) distinct(key.fields()) / body.size();
  }

  /** Returns whether there is a record for every cell, as after melting a wide table. */
  boolean isComplete(Key key) {
    double cells = (double) distinct(List.of(key.row)) * distinct(key.column);
    boolean whole = body.complete() && body.size() < MOST_LINES;
    return body.size() > 3 && distinct(key.fields()) >= (whole ? 1 : 0.9) * cells;
  }

  private int distinct(List<Integer> fields) {
    Set<List<String>> seen = new HashSet<>();
    body.lines().forEach(line -> seen.add(fields.stream().map(line::get).toList()));
    return seen.size();
  }

  /** Returns whether equal labels of a field stand together. */
  private boolean isGrouped(int field) {
    List<String> labels = cells(field).cells();
    long changes =
        IntStream.range(1, labels.size())
            .filter(at -> !labels.get(at).equals(labels.get(at - 1)))
            .count();
    return changes + 1 == cells(field).distinct() && cells(field).hasRepeats();
  }

  private int hints(int row, int column) {
    return (isRowLike(row) ? 1 : 0) + (isColumnLike(column) ? 1 : 0);
  }

  private Tally cells(int field) {
    return Objects.requireNonNull(candidates.get(field));
  }

  private boolean isRowLike(int field) {
    return Headings.suggestsRows(evidence.heading(field));
  }

  private boolean isColumnLike(int field) {
    return Headings.suggestsColumns(evidence.heading(field));
  }
}
