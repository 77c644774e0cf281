package org.boolfactor.formats.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Carries out {@code --one-hot}: finds a table's columns of categories, and numbers those. */
final class Categories {
  private Categories() {}

  /**
   * Returns for each cell of a line its categories with their numbers, in sorted order; none if the
   * column holds values.
   */
  static List<Map<String, Integer>> of(Source source, TableLayout layout, int[] kept)
      throws IOException {
    BitSet categorical = new BitSet();
    boolean numbersAreValues = source.options.convertsNumbers();
    char[][] letters = new char[2][layout.end];
    try (TableRows rows = new TableRows(source, layout, false)) {
      while (rows.next()) {
        for (int cell : kept) {
          if (categorical.get(cell) || rows.line.isEmpty(cell)) {
            continue;
          }
          double value = rows.line.value(cell);
          if (value == CellValues.TEXT
              || (!numbersAreValues && (value < 0 || value > 1))
              || (rows.line.isFlag(cell)
                  && isSecondLetter(rows.line.text(cell), letters[(int) value], cell))) {
            categorical.set(cell);
          }
        }
      }
    }
    List<Map<String, Integer>> categories = new ArrayList<>();
    for (int cell = 0; cell < layout.end; cell++) {
      categories.add(new LinkedHashMap<>());
    }
    try (TableRows rows = new TableRows(source, layout, false)) {
      while (rows.next()) {
        for (int cell : kept) {
          if (categorical.get(cell) && !isMissing(rows.line, cell)) {
            categories.get(cell).put(rows.line.text(cell), 0);
          }
        }
      }
    }
    categories.forEach(Categories::number);
    return categories;
  }

  /** Records a flag's letter. Two letters for one value, such as X and Y, are categories. */
  private static boolean isSecondLetter(String flag, char[] letters, int cell) {
    if (flag.length() > 1 || !Character.isLetter(flag.charAt(0))) {
      return false;
    }
    char earlier = letters[cell];
    letters[cell] = Character.toLowerCase(flag.charAt(0));
    return earlier != 0 && earlier != letters[cell];
  }

  static boolean isMissing(Lines line, int cell) {
    return line.isEmpty(cell) || Double.isNaN(line.value(cell));
  }

  private static void number(Map<String, Integer> categories) {
    List<String> names = new ArrayList<>(categories.keySet());
    names.sort(Comparator.comparingDouble(Categories::magnitude).thenComparing(name -> name));
    categories.clear();
    for (String name : names) {
      categories.put(name, categories.size());
    }
  }

  private static double magnitude(String name) {
    CellKind kind = CellKind.of(name);
    return kind == CellKind.TEXT || kind == CellKind.FLAG
        ? Double.POSITIVE_INFINITY
        : CellValues.parse(name);
  }
}
