package org.boolfactor.formats.internal.read.advice;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.boolfactor.formats.internal.read.fields.Arrangement;
import org.boolfactor.formats.internal.read.fields.ItemList;
import org.boolfactor.formats.internal.read.fields.Layout;
import org.boolfactor.formats.internal.read.file.Advice;
import org.boolfactor.formats.internal.read.file.Option;
import org.boolfactor.formats.internal.read.file.Options;
import org.boolfactor.formats.internal.read.file.Quotes;
import org.boolfactor.formats.internal.read.guess.Baskets;
import org.boolfactor.formats.internal.read.guess.ListField;
import org.boolfactor.formats.internal.read.guess.Sample;
import org.boolfactor.formats.internal.read.guess.Tally;
import org.boolfactor.formats.internal.read.records.Records;
import org.boolfactor.formats.internal.read.values.CellKind;

/** Finds lists of items that were read as something else. */
final class ListAdvice {
  /** In order of preference: the earlier ones are the less likely to stand inside an item. */
  private static final List<String> SEPARATORS = List.of("\n", "|", ";", ",", " ");

  /** Lists of varied length, of whose items at least half recur. */
  private static final double CLEAR = 2.5;

  private ListAdvice() {}

  /** Finds baskets that are all equally long, and lists that stand in columns. */
  static Optional<Advice> baskets(Evidence evidence) {
    Sample body = evidence.body();
    if (evidence.is(Arrangement.PAIRS)
        && body.longestFilled() > body.filledWidth()
        && Baskets.areSortedIds(body)) {
      return Optional.of(
          new Advice(
              "Each line seems to list the ids of items.", Arrangement.TRANSACTIONS.option()));
    }
    if (!evidence.is(Arrangement.TABLE)
        || evidence.options().has(Option.ONE_HOT, Option.ROW_FIELDS)) {
      return Optional.empty();
    }
    if (Baskets.standInColumns(evidence.fromHeader())) {
      return Optional.of(
          new Advice(
              "Each column seems to list the items of its heading.",
              Arrangement.COLUMN_LISTS.option()));
    }
    return body.width() > 2 && Baskets.haveMovingItems(body)
        ? Optional.of(
            new Advice(
                "The same words stand in several columns, so each line seems to list items.",
                Baskets.kind(body).option()))
        : Optional.empty();
  }

  /** Finds baskets that start with the number of their items. */
  static Optional<Advice> countsAsItems(Evidence evidence) {
    Sample body = evidence.body();
    boolean counted =
        evidence.is(Arrangement.TRANSACTIONS)
            && body.size() > 3
            && body.lines().stream()
                .allMatch(line -> line.get(0).equals(Integer.toString(line.filled().size() - 1)));
    return counted && !evidence.options().has(Option.ROW_LABELS)
        ? Optional.of(
            new Advice(
                "Each line starts with the number of its items, which was read as an item.",
                Options.of(Option.ROW_LABELS, true)))
        : Optional.empty();
  }

  /** Finds lines such as {@code ann: tea, jam}, which were split at the wrong sign. */
  static Optional<Advice> labelBeforeList(Evidence evidence) {
    Sample whole = evidence.whole();
    if (evidence.options().has(Option.DELIMITER)
        || whole.delimiter() == Records.BLANKS
        || whole.size() < 3) {
      return Optional.empty();
    }
    Sample body = whole.skip(1);
    Tally first = body.column(0);
    for (String sign : List.of(":", "=", "\t", ";", ",", " ")) {
      if (first.hasRepeats() || !first.cells().stream().allMatch(cell -> cell.indexOf(sign) > 0)) {
        continue;
      }
      Set<String> items = new HashSet<>(body.columnsFrom(1).written());
      items.removeIf(item -> CellKind.of(item).isUsable());
      long known =
          first.cells().stream()
              .filter(cell -> items.contains(cell.substring(cell.lastIndexOf(sign) + 1).strip()))
              .count();
      boolean ragged = body.lines().stream().anyMatch(line -> line.size() != body.width());
      if (ragged && known > 0) {
        return Optional.of(
            new Advice(
                Quotes.of(first.cells().get(0))
                    + " seems to be a label and the first item of a list.",
                Options.of(Option.DELIMITER, sign)
                    .with(Option.SPLIT, String.valueOf(whole.delimiter()))));
      }
    }
    return Optional.empty();
  }

  /** Finds a field that holds a list but was read as one label or value. */
  static Optional<Advice> listField(Evidence evidence) {
    Layout layout = evidence.layout();
    Options options = evidence.options();
    if (layout == null || options.has(Option.SPLIT, Option.PRESENCE)) {
      return Optional.empty();
    }
    Sample body = evidence.body();
    boolean onePairEach =
        evidence.is(Arrangement.PAIRS) && !body.column(layout.roles().row().get(0)).hasRepeats();
    ListField best = null;
    for (int field : candidates(layout, body)) {
      boolean text = onePairEach || body.column(field).count(CellKind.TEXT) > 0;
      for (String separator : text ? SEPARATORS : List.<String>of()) {
        ListField list = ListField.of(body, field, separator);
        if (isList(list, body, onePairEach)
            && (best == null
                || (list.field() != best.field() && list.likeness() > best.likeness()))) {
          best = list;
        }
      }
    }
    return best == null ? Optional.empty() : Optional.of(advice(best, layout, evidence));
  }

  private static List<Integer> candidates(Layout layout, Sample body) {
    if (!layout.roles().column().isEmpty()) {
      return layout.roles().column();
    }
    int first = layout.roles().row().size();
    return body.filledWidth() == first + 1 ? List.of(first) : List.of();
  }

  private static boolean isList(ListField list, Sample body, boolean onePairEach) {
    String example = list.example();
    if (example.isEmpty() || ItemList.isPrinted(example)) {
      return !example.isEmpty() && list.separator().equals(",");
    }
    if (list.separator().equals(",") && example.matches("(?s)\\w+=.*,\\s*\\w+=.*")) {
      // The commas of a name such as CN=Sales,OU=Groups part no items.
      return false;
    }
    if (onePairEach && !list.separator().equals(" ")) {
      return true;
    }
    // Labels such as "Domain Users" share words too, but those words are no labels themselves.
    Set<String> whole = new HashSet<>(body.column(list.field()).cells());
    boolean alone =
        whole.stream()
            .map(cell -> ItemList.of(cell, list.separator()))
            .anyMatch(items -> items.size() > 1 && items.stream().anyMatch(whole::contains));
    boolean rowEach = !body.column(0).hasRepeats() || list.field() == 0;
    return list.separator().equals(" ")
        ? list.likeness() >= CLEAR + 0.25 && rowEach && onePairEach
        : list.likeness() >= CLEAR && (alone || rowEach);
  }

  private static Advice advice(ListField list, Layout layout, Evidence evidence) {
    Options split = Options.of(Option.SPLIT, list.separator());
    boolean oneHot = evidence.options().has(Option.ONE_HOT);
    if (evidence.is(Arrangement.TABLE) && !oneHot) {
      split = split.and(evidence.overruling(Arrangement.TRANSACTIONS));
    }
    if (evidence.body().width() > 2 && !oneHot && !layout.arrangement().isTransactions()) {
      split = split.with(Option.COLUMN_FIELDS, evidence.names(List.of(list.field())));
    }
    List<Integer> row = layout.roles().row();
    if (evidence.is(Arrangement.PAIRS) && evidence.body().column(row.get(0)).hasRepeats()) {
      split = split.with(Option.ROW_FIELDS, evidence.names(row));
    }
    return new Advice(
        Quotes.of(list.example())
            + (evidence.is(Arrangement.TABLE)
                ? " looks like a list."
                : " was read as one label, but looks like a list."),
        split);
  }
}
