package org.boolfactor.formats.internal.read.advice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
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
  private final Evidence evidence;
  private final Sample body;
  private final List<SampledColumn> columns = new ArrayList<>();

  /** For each odd spelling, the number of columns that have it. */
  private final Map<String, Integer> spread = new HashMap<>();

  private final List<SampledColumn> marks;
  private final List<SampledColumn> descriptive;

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
        columns.add(new SampledColumn(field, cells, odd));
      }
    }
    marks =
        evidence.options().convertsNumbers()
            ? List.of()
            : new MarkColumns(evidence, columns, spread).find();
    boolean counts = marks.isEmpty() && holdsCounts();
    descriptive =
        where(
            column ->
                !marks.contains(column)
                    && !isMostlyValues(column)
                    && !(counts && column.isNumeric()));
  }

  private List<SampledColumn> where(Predicate<SampledColumn> test) {
    return columns.stream().filter(test).toList();
  }

  /** Returns whether most of a column's cells are values, or codes that many columns use. */
  private boolean isMostlyValues(SampledColumn column) {
    int many = Math.max(2, (3 * columns.size() + 9) / 10);
    long own =
        column.cells().cells().stream()
            .filter(cell -> column.odd().contains(cell) && spread.getOrDefault(cell, 0) < many)
            .count();
    return 2 * own <= column.cells().filled();
  }

  /** Returns whether numbers above 1 are the table's data, and not a few columns such as an age. */
  private boolean holdsCounts() {
    List<SampledColumn> numeric = where(column -> column.isNumeric() && !column.odd().isEmpty());
    long amongValues =
        numeric.stream()
            .filter(this::isMostlyValues)
            .flatMap(column -> column.odd().stream())
            .distinct()
            .count();
    boolean apart =
        where(SampledColumn::isClean).size() > 1
            && numeric.stream().allMatch(column -> column.cells().usable() == 0);
    return amongValues > 1
        || (2 * numeric.size() >= where(SampledColumn::isNumeric).size() && !apart);
  }

  /** Returns whether several columns can be cells of a matrix. */
  boolean holdsValues() {
    return marks.size() + where(SampledColumn::isClean).size() > 1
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
                .noneMatch(
                    column -> column.cells().isMostlyUsable() && column.cells().filled() > 0);
    return categories ? Optional.of(categories(columns)) : Optional.empty();
  }

  private Advice aboutDescriptive() {
    SampledColumn first = descriptive.get(0);
    boolean unlabelled = Objects.requireNonNull(evidence.layout()).roles().row().isEmpty();
    if (unlabelled
        && first.field() == 0
        && first.isUnique()
        && body.size() > 2
        && !evidence.options().has(Option.ROW_LABELS)) {
      return new Advice(
          "The first column seems to hold labels.", Options.of(Option.ROW_LABELS, true));
    }
    List<SampledColumn> values =
        where(column -> !descriptive.contains(column) && column.cells().filled() > 0);
    if (values.isEmpty() || (values.size() == 1 && descriptive.size() > 1)) {
      return categories(descriptive);
    }
    boolean amongValues =
        descriptive.stream()
            .anyMatch(
                c ->
                    c.field() > values.get(0).field()
                        && c.field() < values.get(values.size() - 1).field());
    boolean fewCodes =
        descriptive.stream()
            .allMatch(c -> c.isNumeric() && 4 * c.cells().distinct() <= body.size());
    if (amongValues && (fewCodes || descriptive.size() > values.size())) {
      return categories(descriptive);
    }
    Options options = Options.NONE;
    List<SampledColumn> dropped = new ArrayList<>(descriptive);
    if (!unlabelled
        && body.column(0).hasRepeats()
        && first.isUnique()
        && !evidence.options().has(Option.ROW_FIELDS)) {
      options = Options.of(Option.ROW_FIELDS, evidence.names(List.of(first.field())));
      dropped.set(0, new SampledColumn(0, body.column(0), Set.of()));
    }
    return new Advice(
        holding(descriptive) + " no values, and may describe the rows.",
        options.with(Option.DROP_COLUMNS, evidence.names(fields(dropped))));
  }

  private Advice categories(List<SampledColumn> found) {
    List<SampledColumn> unique =
        found.stream().filter(column -> column.isUnique() && body.size() > 5).toList();
    if (unique.size() == found.size() || body.size() < 2) {
      return new Advice(
          holding(found) + " no values. Correct that, or give --drop-columns.", Options.NONE);
    }
    return new Advice(
        holding(found) + " what look like categories, of which each would be a column.",
        Options.of(Option.ONE_HOT, true).with(Option.DROP_COLUMNS, evidence.names(fields(unique))));
  }

  private String holding(List<SampledColumn> found) {
    return (found.size() == 1 ? "Column %s holds" : "Columns %s hold")
        .formatted(evidence.describe(fields(found)));
  }

  private static List<Integer> fields(List<SampledColumn> found) {
    return found.stream().map(SampledColumn::field).toList();
  }
}
