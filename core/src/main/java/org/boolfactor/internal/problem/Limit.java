package org.boolfactor.internal.problem;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.matrix.Factors;

/**
 * One rule, stated once: a weighted sum of memberships that must lie in a range. The check, the
 * constraints of integer programs and the moves of the search all derive from this statement.
 *
 * <p>The rule holds for each of its owners. On a factor's lines, the owners are the factors and the
 * terms are the lines of the axis. On a line's factors it is the other way round.
 *
 * @param name what a message calls the rule
 * @param axis the lines concerned
 * @param perFactor whether it sums the lines of each factor, and not the factors of each line
 * @param weights the weights of some terms, by their index
 * @param otherWeight the weight of every other term
 * @param least the least sum of a factor that is not empty, or {@link #NO_LEAST}
 * @param most the most that a sum may be, which is not negative, or {@link #NO_MOST}
 */
public record Limit(
    String name,
    Axis axis,
    boolean perFactor,
    Map<Integer, Integer> weights,
    int otherWeight,
    long least,
    long most) {
  public static final long NO_LEAST = Long.MIN_VALUE;
  public static final long NO_MOST = Long.MAX_VALUE;

  public int weight(int term) {
    return weights.isEmpty() ? otherWeight : weights.getOrDefault(term, otherWeight);
  }

  /** Returns whether the sum is a plain count. */
  public boolean counts() {
    return weights.isEmpty() && otherWeight == 1;
  }

  /** Returns the sum of each owner. */
  public long[] sums(Factors factors) {
    BitMatrix sets = axis.of(factors);
    long[] sums = new long[perFactor ? sets.rows() : sets.columns()];
    for (int factor = 0; factor < sets.rows(); factor++) {
      for (int line : sets.indices(factor)) {
        sums[perFactor ? factor : line] += weight(perFactor ? line : factor);
      }
    }
    return sums;
  }

  /** Returns a sentence for each owner that breaks the rule, given the owners' names. */
  Stream<String> violations(Factors factors, List<String> owners) {
    long[] sums = sums(factors);
    return IntStream.range(0, sums.length)
        .filter(owner -> sums[owner] > most || (sums[owner] < least && factors.area(owner) > 0))
        .mapToObj(owner -> witness(owners.get(owner), sums[owner]));
  }

  private String witness(String owner, long sum) {
    String terms = (perFactor ? axis.noun() : "factor") + (sum == 1 ? "" : "s");
    return "%s %s has %s, but %s %s."
        .formatted(
            perFactor ? "Factor" : axis == Axis.ROWS ? "Row" : "Column",
            owner,
            counts() ? sum + " " + terms : "a sum of " + sum,
            name,
            sum > most ? "allows at most " + most : "asks for at least " + least);
  }
}
