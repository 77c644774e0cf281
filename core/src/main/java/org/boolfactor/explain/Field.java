package org.boolfactor.explain;

import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** One attribute, with its values numbered in ascending order, and the conditions on it. */
final class Field {
  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d*\\.?\\d+");

  /**
   * Rates a condition by its number of terms, the rows that meet it and the members among those.
   */
  interface Rating {
    double of(int terms, int rows, int members);
  }

  /**
   * The values that a row may have in a field.
   *
   * @param terms how many values or bounds it names
   */
  record Condition(Field field, IntPredicate allows, int terms, String text) {
    boolean isMetBy(int row) {
      return field.codes[row] >= 0 && allows.test(field.codes[row]);
    }

    /** Returns the rows that meet it, in no order. */
    int[] rows() {
      return Ints.concat(
          IntStream.range(0, field.rowsByCode.length)
              .filter(allows)
              .mapToObj(code -> field.rowsByCode[code])
              .toArray(int[][]::new));
    }
  }

  /** A condition, and what it was rated. */
  record Rated(Condition condition, double rating) {}

  private final String name;
  private final List<String> values;
  private final int[] codes;
  private final int[] sizes;
  private final int[][] rowsByCode;
  private final boolean ordered;

  Field(String name, List<String> valueOfRow, int rows) {
    if (valueOfRow.size() != rows) {
      throw new IllegalArgumentException(
          "The attribute '%s' has %d values for %d rows: give one each."
              .formatted(name, valueOfRow.size(), rows));
    }
    this.name = name;
    List<String> distinct = valueOfRow.stream().filter(v -> !v.isEmpty()).distinct().toList();
    ordered = distinct.size() > 2 && distinct.stream().allMatch(NUMBER.asMatchPredicate());
    Comparator<String> order =
        ordered ? Comparator.comparing(BigDecimal::new) : Comparator.naturalOrder();
    values = distinct.stream().sorted(order).toList();
    // Spellings of one number, such as 1 and 1.0, share a code, so that no bound parts them.
    Map<String, Integer> codeOf = new HashMap<>();
    int first = 0;
    for (int code = 0; code < values.size(); code++) {
      first = order.compare(values.get(first), values.get(code)) == 0 ? first : code;
      codeOf.put(values.get(code), first);
    }
    codes = valueOfRow.stream().mapToInt(value -> codeOf.getOrDefault(value, -1)).toArray();
    sizes = tally(IntStream.range(0, rows).toArray());
    rowsByCode = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
    int[] filled = new int[sizes.length];
    for (int row = 0; row < rows; row++) {
      if (codes[row] >= 0) {
        rowsByCode[codes[row]][filled[codes[row]]++] = row;
      }
    }
  }

  /** Returns, for each condition of one term, how many rows meet it. */
  IntStream termSizes() {

    int[] below = runningSums(sizes);
    IntStream bounds =
        IntStream.range(1, ordered ? sizes.length : 0)
            .flatMap(code -> IntStream.of(below[code], below[sizes.length] - below[code]));
    return IntStream.concat(Arrays.stream(sizes), bounds);
  }

  /** Returns the best rated conditions for telling the members among some rows from the others. */
  List<Rated> candidates(int[] rows, int[] members, int maxTerms, Rating rating) {
    int[] all = rows.length == codes.length ? sizes : tally(rows);
    int[] hits = tally(members);
    List<Rated> found = new ArrayList<>(valueLists(all, hits, maxTerms, rating));
    if (ordered) {
      found.addAll(ranges(runningSums(all), runningSums(hits), maxTerms, rating));
    }
    return found;
  }

  /** Adds one value after the other, each time the one that rates best. */
  private List<Rated> valueLists(int[] all, int[] hits, int maxTerms, Rating rating) {
    List<Rated> found = new ArrayList<>();
    BitSet chosen = new BitSet();
    int rows = 0;
    int members = 0;
    for (int terms = 1; terms <= maxTerms; terms++) {
      int best = -1;
      double highest = Double.NEGATIVE_INFINITY;
      for (int code = 0; code < all.length; code++) {
        if (hits[code] > 0 && !chosen.get(code)) {
          double rated = rating.of(terms, rows + all[code], members + hits[code]);
          best = rated > highest ? code : best;
          highest = Math.max(highest, rated);
        }
      }
      if (best < 0) {
        break;
      }
      chosen.set(best);
      rows += all[best];
      members += hits[best];
      String listed = String.join(", ", chosen.stream().mapToObj(values::get).toList());
      String text = terms == 1 ? name + " = " + listed : name + " in (" + listed + ")";
      found.add(
          new Rated(new Condition(this, ((BitSet) chosen.clone())::get, terms, text), highest));
    }
    return found;
  }

  /** Places the lower bound and then the upper one, and the other way round. */
  private List<Rated> ranges(int[] allBelow, int[] hitsBelow, int maxTerms, Rating rating) {
    int end = values.size();
    List<Rated> found = new ArrayList<>();
    for (int firstSide = 0; firstSide < 2; firstSide++) {
      int[] range = {0, end};
      for (int step = 0; step < (maxTerms > 1 ? 3 : 1); step++) {
        int side = (firstSide + step) % 2;
        int terms = Math.min(step + 1, 2);
        int[] tried = range.clone();
        double highest = Double.NEGATIVE_INFINITY;
        for (tried[side] = 1; tried[side] < end; tried[side]++) {
          int rows = allBelow[tried[1]] - allBelow[tried[0]];
          // A bound names a value that some of the rows have.
          if (rows > 0 && allBelow[tried[side] + 1] > allBelow[tried[side]]) {
            double rated = rating.of(terms, rows, hitsBelow[tried[1]] - hitsBelow[tried[0]]);
            range[side] = rated > highest ? tried[side] : range[side];
            highest = Math.max(highest, rated);
          }
        }
        if (highest == Double.NEGATIVE_INFINITY) {
          break;
        }
        found.add(new Rated(range(range[0], range[1], terms), highest));
      }
    }
    return found;
  }

  private Condition range(int from, int to, int terms) {
    List<String> bounds = new ArrayList<>();
    if (from > 0) {
      bounds.add(name + " >= " + values.get(from));
    }
    if (to < values.size()) {
      bounds.add(name + " < " + values.get(to));
    }
    return new Condition(
        this, code -> from <= code && code < to, terms, String.join(" and ", bounds));
  }

  private int[] tally(int[] rows) {
    int[] tally = new int[values.size()];
    for (int row : rows) {
      if (codes[row] >= 0) {
        tally[codes[row]]++;
      }
    }
    return tally;
  }

  private static int[] runningSums(int[] counts) {
    int[] sums = new int[counts.length + 1];
    for (int code = 0; code < counts.length; code++) {
      sums[code + 1] = sums[code] + counts[code];
    }
    return sums;
  }
}
