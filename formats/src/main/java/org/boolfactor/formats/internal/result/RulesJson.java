package org.boolfactor.formats.internal.result;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.boolfactor.formats.internal.Fields;
import org.boolfactor.formats.internal.JsonObjects;
import org.boolfactor.rules.KeptFactor;
import org.boolfactor.rules.LinearRule;
import org.boolfactor.rules.Rules;

/** Rules as result.json records them: a key for each rule that is stated. */
public final class RulesJson {
  private record Limit(
      String key, Function<Rules, OptionalInt> get, BiFunction<Rules, Integer, Rules> set) {}

  private static final List<Limit> LIMITS =
      List.of(
          new Limit("maxFactorsPerRow", Rules::maxFactorsPerRow, Rules::withMaxFactorsPerRow),
          new Limit(
              "maxFactorsPerColumn", Rules::maxFactorsPerColumn, Rules::withMaxFactorsPerColumn),
          new Limit("minRows", Rules::minRows, Rules::withMinRows),
          new Limit("maxRows", Rules::maxRows, Rules::withMaxRows),
          new Limit("minColumns", Rules::minColumns, Rules::withMinColumns),
          new Limit("maxColumns", Rules::maxColumns, Rules::withMaxColumns));

  private RulesJson() {}

  public static Map<String, Object> write(Rules rules) {
    Map<String, Object> json = new LinkedHashMap<>();
    LIMITS.forEach(limit -> limit.get().apply(rules).ifPresent(n -> json.put(limit.key(), n)));
    json.put(
        "keep",
        rules.kept().stream()
            .map(kept -> JsonObjects.of("name", kept.name(), "columns", kept.columns()))
            .toList());
    json.put("apart", rules.apart());
    json.put("linear", rules.linear().stream().map(RulesJson::write).toList());
    json.values().removeIf(List.of()::equals);
    if (rules.membershipCost() > 0) {
      json.put("membershipCost", rules.membershipCost());
    }
    if (rules.coverage() < 1) {
      json.put("coverage", rules.coverage());
    }
    return json;
  }

  private static Map<String, Object> write(LinearRule rule) {
    return JsonObjects.of(
        "name", rule.name(),
        "subject", Fields.name(rule.subject()),
        "weights", rule.weights(),
        "otherWeight", rule.otherWeight(),
        "limit", rule.limit());
  }

  /** Fails with an {@link IllegalArgumentException} if a value is not what its key needs. */
  static Rules read(Map<?, ?> json) {
    Rules rules =
        Rules.none()
            .withKept(items(json, "keep").map(it -> kept(JsonObjects.as(Map.class, it))).toList())
            .withApart(items(json, "apart").map(RulesJson::texts).toList());
    for (Limit limit : LIMITS) {
      if (json.containsKey(limit.key())) {
        rules = limit.set().apply(rules, JsonObjects.number(json, limit.key()).intValue());
      }
    }
    for (Object rule : items(json, "linear").toList()) {
      rules = rules.withLinear(linear(JsonObjects.as(Map.class, rule)));
    }
    if (json.containsKey("membershipCost")) {
      rules = rules.withMembershipCost(JsonObjects.number(json, "membershipCost").doubleValue());
    }
    return json.containsKey("coverage")
        ? rules.withCoverage(JsonObjects.number(json, "coverage").doubleValue())
        : rules;
  }

  private static KeptFactor kept(Map<?, ?> json) {
    return new KeptFactor(
        JsonObjects.as(String.class, json.get("name")),
        texts(JsonObjects.as(List.class, json.get("columns"))));
  }

  private static LinearRule linear(Map<?, ?> json) {
    Map<?, ?> given = JsonObjects.as(Map.class, json.get("weights"));
    Map<String, Integer> weights = new HashMap<>();
    given.forEach(
        (key, weight) -> weights.put(key.toString(), JsonObjects.as(Integer.class, weight)));
    return new LinearRule(
        JsonObjects.as(String.class, json.get("name")),
        Fields.constant(
            LinearRule.Subject.class, JsonObjects.as(String.class, json.get("subject"))),
        weights,
        JsonObjects.number(json, "otherWeight").intValue(),
        JsonObjects.number(json, "limit").longValue());
  }

  private static Stream<?> items(Map<?, ?> json, String key) {
    List<?> items = json.containsKey(key) ? JsonObjects.as(List.class, json.get(key)) : List.of();
    return items.stream();
  }

  private static List<String> texts(Object list) {
    List<?> items = JsonObjects.as(List.class, list);
    return items.stream().map(item -> JsonObjects.as(String.class, item)).toList();
  }
}
