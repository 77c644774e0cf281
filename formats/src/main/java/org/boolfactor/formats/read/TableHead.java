package org.boolfactor.formats.read;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
/** Decides whether a table's first line and first column are labels. One odd cell never is. */
final class TableHead {
  private static final Set<String> ID_NAMES =
      Set.of("id", "row", "rows", "index", "name", "label", "no", "nr", "#", "unnamed: 0");

  private TableHead() {}

  /** Returns whether the sample's first line names the columns; the table starts at a column. */
  static boolean hasHeader(Sample sample, int start) {
    Sample body = sample.skip(1);
    String corner = sample.line(0).get(start);
    Tally all = new Tally(sample.line(0).from(start));
    Tally rest = new Tally(sample.line(0).filled().subList(Math.min(start + 1, sample.line(0).filled().size()), sample.line(0).filled().size()));
    Tally firstColumn = body.column(start);
    Tally data = body.columnsFrom(start + 1);
    boolean labelled = firstColumn.isMostlyText() && rest.filled() > 0;
    Tally names = labelled || body.size() == 0 ? rest : all;
    if (corner.isEmpty() && (labelled || (firstColumn.isSequence() && rest.isSequence()))) {
      return !rest.hasRepeats() || rest.isMostlyText();
    }
    if (names.isMostlyText() || (all.isMostlyText() && names.count(CellKind.TEXT) > 1)) {
      return !recursBelow(sample, start);
    }
    // Names such as x and y also spell values, but not in a table that is written in numbers.
    int words = names.count(CellKind.TEXT) + names.count(CellKind.FLAG);
    if (words > 0 && words == names.filled() && !names.hasRepeats() && isNumeric(body, start)) {
      return true;
    }
    if (rest.isSequence() && isIdName(corner) && (labelled || firstColumn.isAllDigits())) {
      return true;
    }
    int odd = names.filled() - names.usable() - (isNumberFree(corner) && !labelled ? 1 : 0);
    return !rest.hasRepeats()
        && (odd > 1 || (odd == 1 && corner.isEmpty()))
        && (data.filled() == data.usable()
            ? body.size() > 0 && names.usable() <= 2
            : rest.isSequence() && (corner.equals("0") || isNumberFree(corner)));
  }

  private static boolean isNumberFree(String cell) {
    return CellKind.of(cell) == CellKind.TEXT;
  }

  private static boolean isNumeric(Sample body, int start) {
    Tally first = body.column(start);
    Tally rest = body.columnsFrom(start + 1);
    return first.numbers() + rest.numbers() > 0
        && first.count(CellKind.FLAG) + rest.count(CellKind.FLAG) == 0;
  }

  /** Returns whether the first line's words are categories, which come again in their columns. */
  private static boolean recursBelow(Sample sample, int start) {
    Sample.Line first = sample.line(0);
    int recurring = 0;
    for (int column = start; column < first.size(); column++) {
      for (Sample.Line line : sample.skip(1).lines()) {
        if (!first.get(column).isEmpty() && line.get(column).equals(first.get(column))) {
          recurring++;
          break;
        }
      }
    }
    return 2 * recurring >= first.size() - start;
  }

  /**
   * Returns whether the first column of the body names the rows.
   *
   * @param corner the header's cell above that column, if there is a header
   */
  static boolean hasRowLabels(
      Sample body, int start, @Nullable String corner, ReadOptions options) {
    Tally column = body.column(start);
    if (corner != null && corner.isEmpty()) {
      return true;
    }
    if (column.isMostlyText()) {
      return !options.oneHot || 10 * column.distinct() >= 9 * body.size();
    }
    if (column.hasRepeats()) {
      return false;
    }
    int odd = column.filled() - column.usable();
    if (corner != null && isIdName(corner) && (odd > 0 || column.isSequence())) {
      return true;
    }
    Tally data = body.columnsFrom(start + 1);
    boolean plain = data.usable() == data.filled() || !(options.convertsNumbers() || options.oneHot);
    return odd > 1
        && !column.hasMeasurements()
        && ((plain && data.isMostlyUsable()) || (column.isSequence() && odd > 2));
  }

  private static boolean isIdName(String cell) {
    String name = cell.toLowerCase(Locale.ROOT);
    return ID_NAMES.contains(name) || name.endsWith("_id") || name.endsWith(" id");
  }
}
