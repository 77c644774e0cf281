package org.boolfactor.formats.internal.read.matrix;

import java.util.List;
import org.boolfactor.formats.internal.read.fields.Selection;
import org.boolfactor.formats.internal.read.file.Option;
import org.boolfactor.formats.internal.read.file.Quotes;
import org.boolfactor.formats.internal.read.file.Source;
import org.boolfactor.matrix.Matrix;

/** Carries out {@code --drop-rows} and {@code --drop-columns} on a matrix that has been read. */
public final class Dropping {
  private Dropping() {}

  public static Matrix rows(Matrix matrix, Source source) {
    return source.options().has(Option.DROP_ROWS)
        ? without(matrix, Selection.of(source, Option.DROP_ROWS, matrix.rowLabels(), "row"), source)
        : matrix;
  }

  public static Matrix columns(Matrix matrix, Source source) {
    return source.options().has(Option.DROP_COLUMNS)
        ? without(matrix.transpose(), namedColumns(matrix, source), source).transpose()
        : matrix;
  }

  /** Drops columns where they are items, and says so, since the user may have meant fields. */
  static Matrix items(Matrix matrix, List<String> headings, Source source) {
    List<String> names = source.options().list(Option.DROP_COLUMNS);
    if (names.isEmpty()) {
      return matrix;
    }
    String hint = " Fields are chosen with --row-field and --column-field.";
    for (String name : names) {
      if (headings.contains(name) && !matrix.columnLabels().contains(name)) {
        throw source.error(
            Quotes.of(name) + " is a field, but --drop-columns removes items." + hint);
      }
    }
    List<String> items =
        namedColumns(matrix, source).stream().map(matrix.columnLabels()::get).toList();
    String notice =
        "--drop-columns removed no field of the file, but the %s %s."
            .formatted(items.size() == 1 ? "item" : "items", Quotes.of(items));
    if (names.containsAll(items) && names.stream().noneMatch(Selection::isPositions)) {
      source.note(notice);
    } else {
      source.warn(notice + hint);
    }
    return columns(matrix, source);
  }

  private static List<Integer> namedColumns(Matrix matrix, Source source) {
    return Selection.of(source, Option.DROP_COLUMNS, matrix.columnLabels(), "column");
  }

  private static Matrix without(Matrix matrix, List<Integer> rows, Source source) {
    if (rows.size() == matrix.rows()) {
      throw source.error("the matrix is empty without all that is dropped. Drop less.");
    }
    int[] places = new int[matrix.rows()];
    rows.forEach(row -> places[row] = -1);
    for (int row = 0, next = 0; row < places.length; row++) {
      places[row] = places[row] < 0 ? -1 : next++;
    }
    return Rearranging.rows(matrix, places);
  }
}
