package org.boolfactor.internal.problem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boolfactor.internal.names.FactorNames;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.rules.Rules;

/**
 * The user's rules, bound to the lines of one matrix.
 *
 * @param limits every rule on a sum of memberships
 * @param kept the columns of the first factors, which stay as they are
 * @param keptNames the names of those factors
 */
public record RuleSet(List<Limit> limits, BitMatrix kept, List<String> keptNames) {
  /** Returns the rules that allow any factors over so many columns. */
  public static RuleSet none(int columns) {
    return new RuleSet(List.of(), BitMatrix.zeros(0, columns), List.of());
  }

  /** Looks up the labels that rules name, and refuses one that the matrix lacks. */
  public static RuleSet of(Rules rules, Matrix x) {
    return new RuleBinding(rules, x).ruleSet();
  }

  public boolean isEmpty() {
    return limits.isEmpty() && kept.rows() == 0;
  }

  /**
   * Returns whether the rules leave each line of an axis to choose its factors by itself. Only then
   * may equal lines be merged and useless ones dropped.
   */
  public boolean separates(Axis axis) {
    return (axis == Axis.ROWS || kept.rows() == 0)
        && limits.stream().noneMatch(limit -> limit.perFactor() && limit.axis() == axis);
  }

  /** Returns a sentence for each way in which factors of a matrix break the rules. */
  public Stream<String> violations(Matrix x, Factors factors) {
    List<String> names = FactorNames.of(keptNames, factors.rank());
    Stream<String> changed =
        IntStream.range(0, kept.rows())
            .filter(
                k -> k >= factors.rank() || !Arrays.equals(kept.indices(k), factors.columnsOf(k)))
            .mapToObj(k -> "The kept factor " + keptNames.get(k) + " is missing or changed.");
    return Stream.concat(
        changed,
        limits.stream()
            .flatMap(
                limit ->
                    limit.violations(factors, limit.perFactor() ? names : limit.axis().labels(x))));
  }
}
