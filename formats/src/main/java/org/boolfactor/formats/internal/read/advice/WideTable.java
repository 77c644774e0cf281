package org.boolfactor.formats.internal.read.advice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.boolfactor.formats.internal.read.fields.Arrangement;
import org.boolfactor.formats.internal.read.fields.Layout;
import org.boolfactor.formats.internal.read.file.Advice;
import org.boolfactor.formats.internal.read.file.Option;
import org.boolfactor.formats.internal.read.file.Options;
import org.boolfactor.formats.internal.read.guess.Sample;
import org.boolfactor.formats.internal.read.guess.Tally;
import org.boolfactor.formats.internal.read.values.CellKind;

/**
 * Sorts a refused table's columns into values, marks against blanks, and what describes the rows.
 */
final class WideTable {
  /**
   * One column of the sample.
   *
   * @param odd the spellings that are no values
   */
  private record Column(int field, Tally cells, Set<String> odd) {
    int blanks() {
      return cells.count(CellKind.EMPTY);
    }

    boolean isNumeric() {
      return cells.count(CellKind.TEXT) == 0;
    }

    boolean isClean() {
      return odd.isEmpty() && cells.filled() > 0;
    }

    boolean isUnique() {
      return blanks() == 0 && !cells.hasRepeats();
    }
  }

  private final Evidence evidence;
  private final Sample body;
  private final List<Column> columns = new ArrayList<>();

  /** For each odd spelling, the number of columns that have it. */
  private final Map<String, Integer> spread = new HashMap<>();

  private final List<Column> marks;
  private final List<Column> descriptive;

  WideTable(Evidence evidence) {
    this.evidence = evidence;
    body = evidence.body();
    Layout layout = evidence.layout();
    if (layout != null
        && evidence.is(Arrangement.TABLE)
        && !layout.grid().bitStrings()
        && !evidence.options().has(Option.PRESENCE, Option.ONE_HOT)) {
      for (int field : layout.roles().column()) {
        Tally cells = body.column(field);
        Set<String> odd = new LinkedHashSet<>(cells.unusable());
        odd.removeIf(cell -> evidence.options().convertsNumbers() && CellKind.of(cell).isNumber());
        odd.forEach(cell -> spread.merge(cell, 1, Integer::sum));
        columns.add(new Column(field, cells, odd));
      }
    }
    // Where the first column is itself one of categories, blanks are gaps in more of them.
    Tally first = body.column(0);
    boolean categories =
        first.count(CellKind.TEXT) == body.size()
            && 4 * first.distinct() <= 3 * body.size()
            && first.distinct() > 1;
    marks =
        evidence.options().convertsNumbers() || (categories && body.column(1).hasRepeats())
            ? List.of()
            : findMarks();
    boolean counts = marks.isEmpty() && holdsCounts();
    descriptive =
        where(
            column ->
                !marks.contains(column)
                    && !isMostlyValues(column)
                    && !(counts && column.isNumeric()));
  }

  private List<Column> where(Predicate<Column> test) {
    return columns.stream().filter(test).toList();
  }

  /** Returns whether most of a column's cells are values, or codes that many columns use. */
  private boolean isMostlyValues(Column column) {
    int many = Math.max(2, (3 * columns.size() + 9) / 10);
    long own =
        column.cells.cells().stream()
            .filter(cell -> column.odd.contains(cell) && spread.getOrDefault(cell, 0) < many)
            .count();
    return 2 * own <= column.cells.filled();
  }

  /** Returns whether numbers above 1 are the table's data, and not a few columns such as an age. */
  private boolean holdsCounts() {
    List<Column> numeric = where(column -> column.isNumeric() && !column.odd.isEmpty());
    long amongValues =
        numeric.stream()
            .filter(this::isMostlyValues)
            .flatMap(column -> column.odd.stream())
            .distinct()
            .count();
    boolean apart =
        where(Column::isClean).size() > 1
            && numeric.stream().allMatch(column -> column.cells.usable() == 0);
    return amongValues > 1 || (2 * numeric.size() >= where(Column::isNumeric).size() && !apart);
  }

  private List<Column> findMarks() {
    List<Column> possible =
        where(column -> !column.odd.isEmpty() && !(column.isNumeric() && column.cells.hasZero()));
    List<Column> clear = possible.stream().filter(this::isClearlyMarks).toList();
    List<Column> sparse =
        possible.stream()
            .filter(c -> !clear.contains(c) && 10 * c.blanks() >= 3 * body.size())
            .toList();
    Set<String> spellings = new HashSet<>();
    for (Column column : possible) {
      // Beside clear marks, a sparse column of phrases is one of remarks.
      boolean remarks =
          sparse.size() <= clear.size() && column.odd.stream().anyMatch(c -> c.contains(" "));
      if (clear.contains(column) || (sparse.contains(column) && !remarks)) {
        spellings.addAll(column.cells.written());
      }
    }
    Set<String> patterns = spellings.stream().map(WideTable::pattern).collect(Collectors.toSet());
    List<Column> found =
        possible.stream()
            .filter(c -> c.odd.stream().map(WideTable::pattern).allMatch(patterns::contains))
            .toList();
    long blanks = found.stream().mapToLong(Column::blanks).sum();
    boolean coded = spellings.contains("1") && spellings.contains("2") && !spellings.contains("3");
    boolean gaps =
        spellings.size() == 1 ? blanks > 0 : 7 * blanks >= (long) found.size() * body.size();
    boolean prevail = clear.size() > 1 || found.size() > where(Column::isClean).size();
    return gaps && prevail && !coded ? found : List.of();
  }

  /** Makes marks such as dates alike. */
  private static String pattern(String mark) {
    return mark.replaceAll("\\d", "0");
  }

  private boolean isClearlyMarks(Column column) {
    boolean shared = column.odd.stream().anyMatch(cell -> spread.getOrDefault(cell, 0) > 1);
    boolean single = new HashSet<>(column.cells.written()).size() == 1;
    return column.blanks() > 0
        ? shared || single
        : single && (shared || column.odd.contains(evidence.heading(column.field)));
  }

  /** Returns whether several columns can be cells of a matrix. */
  boolean holdsValues() {
    return marks.size() + where(Column::isClean).size() > 1
        || (!columns.isEmpty() && descriptive.isEmpty() && spread.size() <= 3);
  }

  Optional<Advice> advice() {
    if (!descriptive.isEmpty()) {
      return Optional.of(aboutDescriptive());
    }
    if (!marks.isEmpty()) {
      return Optional.of(
          new Advice(
              "The table seems to set marks against blanks.", Options.of(Option.PRESENCE, true)));
    }
    long words =
        spread.keySet().stream().filter(cell -> CellKind.of(cell) == CellKind.TEXT).count();
    boolean categories =
        words > 2
            && columns.stream()
                .noneMatch(column -> column.cells.isMostlyUsable() && column.cells.filled() > 0);
    return categories ? Optional.of(categories(columns)) : Optional.empty();
  }

  private Advice aboutDescriptive() {
    Column first = descriptive.get(0);
    boolean unlabelled = Objects.requireNonNull(evidence.layout()).roles().row().isEmpty();
    if (unlabelled
        && first.field == 0
        && first.isUnique()
        && body.size() > 2
        && !evidence.options().has(Option.ROW_LABELS)) {
      return new Advice(
          "The first column seems to hold labels.", Options.of(Option.ROW_LABELS, true));
    }
    List<Column> values =
        where(column -> !descriptive.contains(column) && column.cells.filled() > 0);
    if (values.isEmpty() || (values.size() == 1 && descriptive.size() > 1)) {
      return categories(descriptive);
    }
    boolean amongValues =
        descriptive.stream()
            .anyMatch(
                c ->
                    c.field > values.get(0).field && c.field < values.get(values.size() - 1).field);
    boolean fewCodes =
        descriptive.stream().allMatch(c -> c.isNumeric() && 4 * c.cells.distinct() <= body.size());
    if (amongValues && (fewCodes || descriptive.size() > values.size())) {
      return categories(descriptive);
    }
    Options options = Options.NONE;
    List<Column> dropped = new ArrayList<>(descriptive);
    if (!unlabelled
        && body.column(0).hasRepeats()
        && first.isUnique()
        && !evidence.options().has(Option.ROW_FIELDS)) {
      options = Options.of(Option.ROW_FIELDS, evidence.names(List.of(first.field)));
      dropped.set(0, new Column(0, body.column(0), Set.of()));
    }
    return new Advice(
        holding(descriptive) + " no values, and may describe the rows.",
        options.with(Option.DROP_COLUMNS, evidence.names(fields(dropped))));
  }

  private Advice categories(List<Column> found) {
    List<Column> unique =
        found.stream().filter(column -> column.isUnique() && body.size() > 5).toList();
    if (unique.size() == found.size() || body.size() < 2) {
      return new Advice(
          holding(found) + " no values. Correct that, or give --drop-columns.", Options.NONE);
    }
    return new Advice(
        holding(found) + " what look like categories, of which each would be a column.",
        Options.of(Option.ONE_HOT, true).with(Option.DROP_COLUMNS, evidence.names(fields(unique))));
  }

  private String holding(List<Column> found) {
    return (found.size() == 1 ? "Column %s holds" : "Columns %s hold")
        .formatted(evidence.describe(fields(found)));
  }

  private static List<Integer> fields(List<Column> found) {
    return found.stream().map(Column::field).toList();
  }
}
