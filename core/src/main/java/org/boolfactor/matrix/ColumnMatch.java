package org.boolfactor.matrix;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * New rows, rearranged to have the columns of an earlier result.
 *
 * @param rows the new rows over the earlier columns, in their order
 * @param absent the earlier columns that the new rows neither have nor imply
 * @param unknown the columns of the new rows that the earlier result does not have, now dropped
 */
public record ColumnMatch(Matrix rows, List<String> absent, List<String> unknown) {
  /** What the new rows hold in a column that they do not have. */
  public enum Absent {
    /** Zero, as in pair and transaction files, which name only the columns that hold a one. */
    ZERO,
    /** A missing value, as in a table that leaves a column out. */
    MISSING,
    /**
     * Missing, except that {@code colour=blue} is zero in a row whose colour is known, as in a
     * one-hot table that names only the categories it has.
     */
    BY_CATEGORY
  }

  /** Copies the lists. */
  public ColumnMatch {
    absent = List.copyOf(absent);
    unknown = List.copyOf(unknown);
  }

  /**
   * Matches columns by label, and those of one label in order of occurrence. Rows without column
   * labels are matched by position.
   *
   * @throws IllegalArgumentException if no label matches, or if there are no labels and the widths
   *     differ
   */
  public static ColumnMatch of(Matrix newRows, List<String> columnLabels, Absent absentAs) {
    if (!newRows.hasColumnLabels()) {
      return byPosition(newRows, columnLabels);
    }
    Map<String, Deque<Integer>> places = new HashMap<>();
    for (int place = 0; place < columnLabels.size(); place++) {
      places.computeIfAbsent(columnLabels.get(place), label -> new ArrayDeque<>()).add(place);
    }
    List<String> given = newRows.columnLabels();
    int[] placeOf = new int[given.size()];
    List<String> unknown = new ArrayList<>();
    for (int column = 0; column < placeOf.length; column++) {
      Deque<Integer> free = places.get(given.get(column));
      placeOf[column] = free == null || free.isEmpty() ? -1 : free.remove();
      if (placeOf[column] < 0) {
        unknown.add(given.get(column));
      }
    }
    if (unknown.size() == given.size()) {
      throw new IllegalArgumentException(
          "No column of the new rows (%s) is a column of the result (%s): label them alike, or leave the labels out to match by position."
              .formatted(firstFew(given), firstFew(columnLabels)));
    }
    int[] absent =
        places.values().stream().flatMap(Deque::stream).mapToInt(i -> i).sorted().toArray();
    int[] witnesses = new int[absentAs == Absent.ZERO ? 0 : absent.length];
    Arrays.setAll(
        witnesses,
        i -> absentAs == Absent.BY_CATEGORY ? sibling(columnLabels.get(absent[i]), given) : -1);
    return new ColumnMatch(
        rearranged(newRows, placeOf, absent, witnesses, columnLabels),
        IntStream.range(0, absent.length)
            .filter(i -> absentAs != Absent.BY_CATEGORY || witnesses[i] < 0)
            .mapToObj(i -> columnLabels.get(absent[i]))
            .toList(),
        unknown);
  }

  private static ColumnMatch byPosition(Matrix newRows, List<String> columnLabels) {
    if (newRows.columns() != columnLabels.size()) {
      throw new IllegalArgumentException(
          "The new rows have %d unlabelled columns but the result has %d: give the same columns, or label them."
              .formatted(newRows.columns(), columnLabels.size()));
    }
    return new ColumnMatch(newRows.withColumnLabels(columnLabels), List.of(), List.of());
  }

  /** Returns a column for another category of the same question, or -1. */
  private static int sibling(String label, List<String> others) {
    String question = label.substring(0, label.indexOf('=') + 1);
    return IntStream.range(0, question.isEmpty() ? 0 : others.size())
        .filter(column -> others.get(column).startsWith(question))
        .findFirst()
        .orElse(-1);
  }

  /** An absent column is missing where its witness is, or everywhere if that is -1. */
  private static Matrix rearranged(
      Matrix x, int[] placeOf, int[] absent, int[] witnesses, List<String> labels) {
    Matrix.Builder cells = Matrix.builder();
    for (int row = 0; row < x.rows(); row++) {
      for (int entry = x.firstEntry(row); entry < x.firstEntry(row + 1); entry++) {
        int place = placeOf[x.entryColumn(entry)];
        if (place >= 0) {
          cells.set(row, place, x.entryValue(entry));
        }
      }
      for (int i = 0; i < witnesses.length; i++) {
        if (witnesses[i] < 0 || Double.isNaN(x.get(row, witnesses[i]))) {
          cells.set(row, absent[i], Matrix.MISSING);
        }
      }
    }
    Matrix rows = cells.build(x.rows(), labels.size()).withColumnLabels(labels);
    return x.hasRowLabels() ? rows.withRowLabels(x.rowLabels()) : rows;
  }

  private static String firstFew(List<String> labels) {
    return labels.stream()
        .limit(3)
        .collect(Collectors.joining(", ", "", labels.size() > 3 ? ", ..." : ""));
  }
}
