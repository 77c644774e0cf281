package org.boolfactor.formats.internal.read.advice;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.boolfactor.formats.internal.read.fields.Arrangement;
import org.boolfactor.formats.internal.read.fields.Layout;
import org.boolfactor.formats.internal.read.file.Advice;
import org.boolfactor.formats.internal.read.file.Option;
import org.boolfactor.formats.internal.read.file.Options;
import org.boolfactor.formats.internal.read.file.Quotes;
import org.boolfactor.formats.internal.read.guess.Sample;
import org.boolfactor.formats.internal.read.records.Spellings;
import org.boolfactor.formats.internal.read.values.CellKind;
import org.boolfactor.formats.internal.read.values.Codes;
import org.boolfactor.matrix.Matrix;

/** Doubts the meaning that was given to a file's values. */
public final class ValueAdvice {
  private ValueAdvice() {}

  /**
   * Doubts a matrix without a zero, which one factor covers whatever the file says.
   *
   * @param cells some of the file's cells, in which to look for what stands for no
   */
  public static Optional<Advice> noZero(Matrix matrix, Options options, List<String> cells) {
    if (matrix.firstEntry(matrix.rows()) < (long) matrix.rows() * matrix.columns()) {
      return Optional.empty();
    }
    if (matrix.missing() == 0) {
      boolean converted = options.has(Option.PRESENCE, Option.ONES, Option.THRESHOLD);
      return converted && matrix.isBinary() && matrix.ones() > 1
          ? Optional.of(
              new Advice("Every cell was read as 1. Check what stands for no.", Options.NONE))
          : Optional.empty();
    }
    String cause = "The matrix has missing cells and no zero, so one factor covers all of it.";
    List<String> spellings =
        cells.stream().distinct().filter(cell -> CellKind.of(cell) == CellKind.MISSING).toList();
    if (options.has(Option.UNKNOWN)
        || !matrix.isBinary()
        || (spellings.isEmpty() && !cells.contains(""))) {
      return Optional.of(
          new Advice(cause + " If missing means no, list it in --zeros.", Options.NONE));
    }
    Options zeros = Options.of(Option.ZEROS, spellings);
    return Optional.of(
        new Advice(
            cause + " What was read as missing may mean no.",
            cells.contains("") ? zeros.with(Option.EMPTY, "zero") : zeros));
  }

  /** Doubts an item such as NULL, which a database writes for a row that has none. */
  static Optional<Advice> missingAsItem(Matrix matrix, Evidence evidence) {
    List<String> items =
        evidence.is(Arrangement.TABLE)
            ? List.of()
            : matrix.columnLabels().stream()
                .filter(label -> CellKind.of(label) == CellKind.MISSING)
                .toList();
    return items.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Advice(
                Quotes.of(items)
                    + " was read as an item. If it stands for none, --drop-columns removes it.",
                Options.of(Option.DROP_COLUMNS, items)));
  }

  /** Doubts {@code --presence} where some of what is written says no, or unknown. */
  static Optional<Advice> zerosAsMarks(Evidence evidence, Layout layout) {
    if (!evidence.options().has(Option.PRESENCE)) {
      return Optional.empty();
    }
    Set<String> spellings = unlistedValues(evidence, layout);
    Set<String> few = spellings.size() <= 20 ? spellings : Set.of();
    List<String> no =
        spellings.stream()
            .filter(cell -> !evidence.headings().contains(cell))
            .filter(
                cell ->
                    (Spellings.parse(cell) == 0 && !cell.equalsIgnoreCase("f"))
                        || Codes.isNo(cell, few))
            .toList();
    List<String> unknown =
        spellings.stream().filter(cell -> CellKind.of(cell) == CellKind.MISSING).toList();
    if (no.isEmpty() && unknown.isEmpty()) {
      return Optional.empty();
    }
    boolean blanks = evidence.body().columnsFrom(0).count(CellKind.EMPTY) > 0 || !no.isEmpty();
    return Optional.of(
        new Advice(
            "As a mark, "
                + Quotes.of(Stream.concat(no.stream(), unknown.stream()).toList())
                + " counts as 1, which it hardly means.",
            Options.of(Option.ZEROS, no)
                .and(Options.of(blanks ? Option.UNKNOWN : Option.ZEROS, unknown))));
  }

  /** Doubts {@code --presence} on a column that has a different text in every row. */
  static Optional<Advice> labelsAsMarks(Evidence evidence, Layout layout) {
    Sample body = evidence.body();
    if (!evidence.options().has(Option.PRESENCE)
        || !evidence.is(Arrangement.TABLE)
        || body.size() < 5) {
      return Optional.empty();
    }
    List<Integer> fields =
        layout.roles().column().stream()
            .filter(
                field ->
                    body.column(field).filled() == body.size() && !body.column(field).hasRepeats())
            .toList();
    if (fields.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Advice(
            "Column "
                + evidence.describe(fields)
                + " differs in every row, so it may hold no marks.",
            Options.of(
                layout.roles().row().isEmpty() ? Option.ROW_FIELDS : Option.DROP_COLUMNS,
                evidence.names(fields))));
  }

  /** Doubts {@code --threshold} where it takes a code for "no answer" as an amount. */
  static Optional<Advice> codesAsAmounts(Evidence evidence, Layout layout) {
    if (!evidence.options().convertsNumbers()) {
      return Optional.empty();
    }
    List<String> numbers =
        unlistedValues(evidence, layout).stream()
            .filter(cell -> CellKind.of(cell).isNumber())
            .toList();
    List<String> codes =
        numbers.stream()
            .filter(
                cell -> cell.length() > 1 && !cell.equals("-1") && Codes.isSentinel(cell, numbers))
            .toList();
    return codes.isEmpty() || numbers.size() > 12
        ? Optional.empty()
        : Optional.of(
            new Advice(
                Quotes.of(codes) + " was read as an amount, but may stand for unknown.",
                Options.of(Option.UNKNOWN, codes)));
  }

  private static Set<String> unlistedValues(Evidence evidence, Layout layout) {
    Layout.Roles roles = layout.roles();
    List<Integer> value = roles.value() < 0 ? List.of() : List.of(roles.value());
    Sample body = evidence.body();
    Set<String> spellings = new LinkedHashSet<>();
    for (int field : evidence.is(Arrangement.TABLE) ? roles.column() : value) {
      spellings.addAll(body.column(field).written());
    }
    spellings.removeIf(cell -> body.meaning().listed(cell) != null);
    return spellings;
  }
}
