package org.boolfactor.formats.internal.read.advice;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.boolfactor.formats.internal.read.guess.Sample;
import org.boolfactor.formats.internal.read.guess.Tally;
import org.boolfactor.formats.internal.read.values.CellKind;

/** Finds the columns of a table that set marks, such as "Member" or a date, against blanks. */
final class MarkColumns {
  /** The share of gaps from which a column, or a table of just two words, is sparse. */
  private static final double SPARSE = 0.3;

  /** With fewer gaps than this, several words are more likely categories with some unknown. */
  private static final double FEW_GAPS = 0.15;

  private final Evidence evidence;
  private final Sample body;
  private final List<SampledColumn> columns;
  private final Map<String, Integer> spread;

  /** Whether the table is so full of NA that this must be its blank, as R writes it. */
  private final boolean missingIsBlank;

  /** Takes the columns, and for each spelling that is no value the number of them that have it. */
  MarkColumns(Evidence evidence, List<SampledColumn> columns, Map<String, Integer> spread) {
    this.evidence = evidence;
    this.columns = columns;
    this.spread = spread;
    body = evidence.body();
    int missing = columns.stream().mapToInt(column -> column.cells().count(CellKind.MISSING)).sum();
    missingIsBlank = missing > SPARSE * columns.size() * body.size();
  }

  List<SampledColumn> find() {
    List<SampledColumn> possible =
        columns.stream()
            .filter(c -> !c.odd().isEmpty() && !(c.isNumeric() && c.cells().hasZero()))
            .toList();
    List<SampledColumn> clear = possible.stream().filter(this::isClear).toList();
    List<SampledColumn> sparse =
        possible.stream()
            .filter(c -> !clear.contains(c) && gaps(c) >= SPARSE * body.size())
            .toList();
    Set<String> marks = new HashSet<>();
    clear.forEach(column -> marks.addAll(marksOf(column)));
    // Beside clear marks, a sparse column of phrases is one of remarks.
    sparse.stream()
        .filter(
            c ->
                sparse.size() > clear.size()
                    || c.odd().stream().noneMatch(cell -> cell.contains(" ")))
        .forEach(column -> marks.addAll(marksOf(column)));
    Set<String> patterns = marks.stream().map(MarkColumns::pattern).collect(Collectors.toSet());
    List<SampledColumn> found =
        possible.stream()
            .filter(c -> c.odd().stream().map(MarkColumns::pattern).allMatch(patterns::contains))
            .toList();
    boolean prevail =
        clear.size() > 1 || found.size() > columns.stream().filter(SampledColumn::isClean).count();
    return prevail && areMarks(marks, found) && !startsWithCategories() ? found : List.of();
  }

  /** Returns whether a column has one mark, or marks that others have too. */
  private boolean isClear(SampledColumn column) {
    boolean shared = column.odd().stream().anyMatch(cell -> spread.getOrDefault(cell, 0) > 1);
    boolean single = marksOf(column).size() == 1;
    return gaps(column) > 0
        ? shared || single
        : single && (shared || column.odd().contains(evidence.heading(column.field())));
  }

  /** Two spellings with few gaps may be yes and no, and so are 1 and 2 with any number of gaps. */
  private boolean areMarks(Set<String> marks, List<SampledColumn> found) {
    double gaps = found.stream().mapToInt(this::gaps).sum() / ((double) found.size() * body.size());
    boolean coded = marks.contains("1") && marks.contains("2") && !marks.contains("3");
    return !coded && gaps > (marks.size() == 1 ? 0 : marks.size() == 2 ? SPARSE : FEW_GAPS);
  }

  /** Where the first column holds categories and no labels, blanks are gaps in more of them. */
  private boolean startsWithCategories() {
    Tally first = body.column(0);
    return first.count(CellKind.TEXT) == body.size()
        && first.distinct() > 1
        && 4 * first.distinct() <= 3 * body.size()
        && body.column(1).hasRepeats();
  }

  private int gaps(SampledColumn column) {
    return column.cells().count(CellKind.EMPTY)
        + (missingIsBlank ? column.cells().count(CellKind.MISSING) : 0);
  }

  private Set<String> marksOf(SampledColumn column) {
    return column.cells().written().stream()
        .filter(cell -> CellKind.of(cell) != CellKind.MISSING)
        .collect(Collectors.toSet());
  }

  /** Makes marks such as dates alike. */
  private static String pattern(String mark) {
    return mark.replaceAll("\\d", "0");
  }
}
