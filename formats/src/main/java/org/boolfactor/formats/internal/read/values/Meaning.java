package org.boolfactor.formats.internal.read.values;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.boolfactor.formats.internal.read.file.Option;
import org.boolfactor.formats.internal.read.file.Options;
import org.boolfactor.formats.internal.read.file.Quotes;
import org.boolfactor.formats.internal.read.file.Source;
import org.boolfactor.formats.internal.read.records.Spellings;
import org.boolfactor.matrix.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * What the options say about spellings: the lists of {@code --ones}, {@code --zeros} and {@code
 * --unknown}, and what a blank is. A listed spelling overrules the usual one.
 */
public final class Meaning {
  private record Listed(Option<List<String>> option, double value) {}

  private final Map<String, Listed> words = new HashMap<>();
  private final Map<Double, Listed> numbers = new HashMap<>();
  private final Set<Option<?>> met = new HashSet<>();
  private final Options options;

  public Meaning(Source source, Options options) {
    this.options = options;
    add(source, new Listed(Option.ONES, 1));
    add(source, new Listed(Option.ZEROS, 0));
    add(source, new Listed(Option.UNKNOWN, Matrix.MISSING));
  }

  private void add(Source source, Listed listed) {
    String previous = "";
    for (String part : options.list(listed.option)) {
      // The command splits "No, never" at its comma.
      previous = part.startsWith(" ") ? previous + "," + part : part;
      words.put(key(previous), listed);
      Listed other = words.put(key(part), listed);
      CellKind kind = CellKind.of(part.strip());
      if (kind.isNumber()) {
        other = numbers.put(Spellings.parse(part.strip()) + 0.0, listed);
      } else if (kind == CellKind.MISSING && part.equalsIgnoreCase("nan")) {
        numbers.put(Matrix.MISSING, listed);
      }
      if (other != null && !other.option.equals(listed.option)) {
        throw source.error(
            "%s is given to both %s and %s. Leave it in one."
                .formatted(Quotes.of(part), other.option.flag(), listed.option.flag()));
      }
    }
  }

  private static String key(String spelling) {
    return spelling.strip().toLowerCase(Locale.ROOT);
  }

  public boolean hasLists() {
    return !words.isEmpty();
  }

  /** Returns the value that a list gives a spelling, in any letter case, or null. */
  public @Nullable Double listed(String spelling) {
    if (words.isEmpty()) {
      return null;
    }
    Listed word = words.get(key(spelling));
    boolean number = word == null && !numbers.isEmpty() && CellKind.of(spelling).isNumber();
    return number ? listed(Spellings.parse(spelling)) : value(word);
  }

  /** Returns the value that a list gives a number, however either is written, or null. */
  public @Nullable Double listed(double number) {
    return numbers.isEmpty() ? null : value(numbers.get(number + 0.0));
  }

  private @Nullable Double value(@Nullable Listed listed) {
    if (listed == null) {
      return null;
    }
    met.add(listed.option);
    return listed.value;
  }

  /** Returns what a cell looks like once the lists are taken into account. */
  public CellKind kind(String cell) {
    CellKind usual = CellKind.of(cell);
    Double listed = usual == CellKind.EMPTY ? null : listed(cell);
    if (listed == null) {
      return usual;
    }
    if (listed.isNaN()) {
      return CellKind.MISSING;
    }
    return usual.isNumber() ? CellKind.UNIT : CellKind.FLAG;
  }

  /** Returns a cell's value by the lists or else as {@link Spellings#parse} does. */
  public double value(String cell) {
    Double listed = listed(cell);
    return listed != null ? listed : Spellings.parse(cell);
  }

  /** Returns the value of an empty cell, or null if the options leave it open. */
  public @Nullable Double blank() {
    String given = options.get(Option.EMPTY);
    if (given != null) {
      return given.equals("zero") ? 0 : Matrix.MISSING;
    }
    Double listed = listed("");
    return listed == null && options.has(Option.PRESENCE) ? Double.valueOf(0) : listed;
  }

  /** Points out each of the user's lists that matched no cell. */
  public void noteUnmet(Source source) {
    for (Option<List<String>> option : List.of(Option.ONES, Option.ZEROS, Option.UNKNOWN)) {
      if (source.options().has(option) && !met.contains(option)) {
        source.note("No cell is spelled as " + option.flag() + " says.");
      }
    }
  }
}
