package org.boolfactor.rules;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * A rule of your own: a weighted sum of memberships that may not exceed a limit. Weights may be
 * negative, so "payroll only with bank" is {@code payroll - bank <= 0}.
 *
 * @param name what messages and results call it
 * @param subject what is summed
 * @param weights by the name of a kept factor, or by the label of a column
 * @param otherWeight the weight of each factor or column that is not named
 * @param limit the most that the sum may be; not negative, so that choosing nothing obeys it
 */
public record LinearRule(
    String name, Subject subject, Map<String, Integer> weights, int otherWeight, long limit) {
  /** What a rule sums. */
  public enum Subject {
    /** The factors of each row. */
    ROW_FACTORS,
    /** The columns of each factor. */
    FACTOR_COLUMNS
  }

  /** Copies the weights, and checks the limit. */
  public LinearRule {
    weights = Collections.unmodifiableMap(new TreeMap<>(weights));
    if (limit < 0) {
      throw new IllegalArgumentException(
          "The rule '%s' has a limit of %d, which even an empty choice breaks: give 0 or more."
              .formatted(name, limit));
    }
  }
}
