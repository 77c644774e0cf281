package org.boolfactor.spark;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.boolfactor.rules.KeptFactor;
import org.boolfactor.rules.LinearRule;
import org.boolfactor.rules.Rules;

/**
 * {@link Rules} on their way between processes.
 *
 * @param limits the value of each of {@link #LIMITS}, or 0 for none
 */
record WireRules(
    List<Integer> limits,
    List<Kept> kept,
    List<List<String>> apart,
    List<Linear> linear,
    double membershipCost,
    double coverage)
    implements Serializable {

  private record Limit(Function<Rules, OptionalInt> get, BiFunction<Rules, Integer, Rules> set) {}

  record Kept(String name, List<String> columns) implements Serializable {}

  record Linear(
      String name, LinearRule.Subject subject, Map<String, Integer> weights, int other, long limit)
      implements Serializable {
    static Linear of(LinearRule rule) {
      return new Linear(
          rule.name(), rule.subject(), rule.weights(), rule.otherWeight(), rule.limit());
    }

    LinearRule rule() {
      return new LinearRule(name, subject, weights, other, limit);
    }
  }

  private static final List<Limit> LIMITS =
      List.of(
          new Limit(Rules::maxFactorsPerRow, Rules::withMaxFactorsPerRow),
          new Limit(Rules::maxFactorsPerColumn, Rules::withMaxFactorsPerColumn),
          new Limit(Rules::minRows, Rules::withMinRows),
          new Limit(Rules::maxRows, Rules::withMaxRows),
          new Limit(Rules::minColumns, Rules::withMinColumns),
          new Limit(Rules::maxColumns, Rules::withMaxColumns));

  static WireRules of(Rules rules) {
    WireRules wire =
        new WireRules(
            LIMITS.stream().map(limit -> limit.get().apply(rules).orElse(0)).toList(),
            rules.kept().stream().map(factor -> new Kept(factor.name(), factor.columns())).toList(),
            rules.apart(),
            rules.linear().stream().map(Linear::of).toList(),
            rules.membershipCost(),
            rules.coverage());
    if (!wire.rules().equals(rules)) {
      throw new IllegalArgumentException(
          "One of the rules cannot be sent to the executors: use one process.");
    }
    return wire;
  }

  Rules rules() {
    Rules rules =
        Rules.none()
            .withKept(kept.stream().map(one -> new KeptFactor(one.name(), one.columns())).toList())
            .withApart(apart)
            .withMembershipCost(membershipCost)
            .withCoverage(coverage);
    for (int i = 0; i < LIMITS.size(); i++) {
      rules = limits.get(i) == 0 ? rules : LIMITS.get(i).set().apply(rules, limits.get(i));
    }
    for (Linear one : linear) {
      rules = rules.withLinear(one.rule());
    }
    return rules;
  }
}
