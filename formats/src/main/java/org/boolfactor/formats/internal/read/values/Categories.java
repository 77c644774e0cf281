package org.boolfactor.formats.internal.read.values;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.boolfactor.formats.internal.read.fields.DataRecords;
import org.boolfactor.formats.internal.read.fields.ItemList;
import org.boolfactor.formats.internal.read.fields.Layout;
import org.boolfactor.formats.internal.read.file.Option;
import org.boolfactor.formats.internal.read.file.Options;
import org.boolfactor.formats.internal.read.file.Source;
import org.boolfactor.formats.internal.read.records.Records;
import org.boolfactor.formats.internal.read.records.Spellings;
import org.jspecify.annotations.Nullable;

/** Carries out {@code --one-hot}: one field's categories, numbered in sorted order. */
public final class Categories {
  private final Meaning meaning;
  private final @Nullable String separator;
  private final boolean numbersAreValues;
  private final Map<String, Integer> numbers = new LinkedHashMap<>();

  /** The letter last seen for 0 and for 1. */
  private final char[] letters = new char[2];

  private boolean categorical;

  private Categories(Options options, Meaning meaning) {
    this.meaning = meaning;
    separator = options.get(Option.SPLIT);
    numbersAreValues = options.convertsNumbers();
  }

  /** Returns the categories of those of a table's fields that do not hold values. */
  public static Map<Integer, Categories> of(Source source, Layout layout, Meaning meaning)
      throws IOException {
    Map<Integer, Categories> byField = new HashMap<>();
    layout.roles().column().forEach(f -> byField.put(f, new Categories(source.options(), meaning)));
    try (DataRecords data = DataRecords.open(source, layout)) {
      while (data.next()) {
        byField.forEach((field, categories) -> categories.judge(data.record(), field));
      }
    }
    byField.values().removeIf(categories -> !categories.categorical);
    try (DataRecords data = DataRecords.open(source, layout)) {
      while (data.next()) {
        byField.forEach((field, categories) -> categories.collect(data.record().text(field)));
      }
    }
    byField.values().forEach(Categories::number);
    return byField;
  }

  private void judge(Records record, int field) {
    if (categorical || record.isEmpty(field)) {
      return;
    }
    String cell = record.text(field);
    categorical =
        switch (meaning.kind(cell)) {
          case TEXT -> true;
          case WHOLE, NUMBER -> !numbersAreValues;
          case FLAG -> meaning.listed(cell) == null && isSecondLetter(cell);
          default -> false;
        };
  }

  /** Records a flag's letter. Two letters for one value, such as X and Y, are categories. */
  private boolean isSecondLetter(String flag) {
    if (flag.length() > 1 || !Character.isLetter(flag.charAt(0))) {
      return false;
    }
    int value = (int) Spellings.parse(flag);
    char earlier = letters[value];
    letters[value] = Character.toLowerCase(flag.charAt(0));
    return earlier != 0 && earlier != letters[value];
  }

  private void collect(String cell) {
    for (String item : ItemList.of(cell, separator)) {
      Double listed = meaning.listed(item);
      if (!isUnknown(item) && (listed == null || listed != 0)) {
        numbers.put(item, 0);
      }
    }
  }

  private void number() {
    List<String> names = new ArrayList<>(numbers.keySet());
    names.sort(Comparator.comparingDouble(Categories::magnitude).thenComparing(name -> name));
    numbers.clear();
    for (String name : names) {
      numbers.put(name, numbers.size());
    }
  }

  private static double magnitude(String name) {
    return CellKind.of(name).isNumber() ? Spellings.parse(name) : Double.POSITIVE_INFINITY;
  }

  public Set<String> names() {
    return numbers.keySet();
  }

  /** Returns the numbers of a cell's categories. */
  public List<Integer> in(String cell) {
    return ItemList.of(cell, separator).stream()
        .map(numbers::get)
        .filter(Objects::nonNull)
        .toList();
  }

  /**
   * Returns whether a cell leaves its category open. Unless the options say, a blank does, except
   * beside a single mark or lists, where it means "none".
   */
  public boolean isUnknown(String cell) {
    if (!cell.isEmpty()) {
      return meaning.kind(cell) == CellKind.MISSING;
    }
    Double blank = meaning.blank();
    return blank != null ? blank.isNaN() : numbers.size() > 1 && separator == null;
  }
}
