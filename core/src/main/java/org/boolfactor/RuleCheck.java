package org.boolfactor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.boolfactor.internal.problem.RuleSet;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.rules.Rules;

/**
 * How factors stand with rules.
 *
 * @param violations a sentence for each way in which the factors break a rule
 * @param conflicts the rows that end up with a set of columns that should be apart, which no rule
 *     on single factors can prevent
 */
public record RuleCheck(List<String> violations, List<Conflict> conflicts) {
  /** Copies the lists. */
  public RuleCheck {
    violations = List.copyOf(violations);
    conflicts = List.copyOf(conflicts);
  }

  /**
   * A row that has all the columns of a set that should be apart.
   *
   * @param row its label
   * @param columns the labels of the set
   * @param inData whether the matrix gives it all of them
   * @param inFactors whether its factors together give it all of them
   */
  public record Conflict(String row, List<String> columns, boolean inData, boolean inFactors) {}

  /** Checks factors of a matrix. Kept factors are expected first, as results have them. */
  public static RuleCheck of(Matrix x, Factors factors, Rules rules) {
    List<String> violations = RuleSet.of(rules, x).violations(x, factors).toList();
    List<Conflict> conflicts = new ArrayList<>();
    for (List<String> set : rules.apart()) {
      int[] columns = set.stream().mapToInt(x.columnLabels()::indexOf).toArray();
      for (int i = 0; i < x.rows(); i++) {
        int row = i;
        boolean inData = Arrays.stream(columns).allMatch(column -> x.get(row, column) > 0.5);
        boolean inFactors = Arrays.stream(columns).allMatch(column -> factors.covers(row, column));
        if (inData || inFactors) {
          conflicts.add(new Conflict(x.rowLabels().get(row), set, inData, inFactors));
        }
      }
    }
    return new RuleCheck(violations, conflicts);
  }
}
