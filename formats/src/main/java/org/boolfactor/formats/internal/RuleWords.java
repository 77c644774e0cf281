package org.boolfactor.formats.internal;

import java.util.ArrayList;
import java.util.List;
import org.boolfactor.rules.Rules;

/** Rules as a person reads them. */
public final class RuleWords {
  private RuleWords() {}

  /** Returns a phrase for each rule that is stated, such as "at most 3 factors a row". */
  public static List<String> of(Rules rules) {
    List<String> phrases = new ArrayList<>();
    rules.maxFactorsPerRow().ifPresent(n -> phrases.add(limit("most", n, "factor", "row")));
    rules.maxFactorsPerColumn().ifPresent(n -> phrases.add(limit("most", n, "factor", "column")));
    rules.minRows().ifPresent(n -> phrases.add(limit("least", n, "row", "factor")));
    rules.maxRows().ifPresent(n -> phrases.add(limit("most", n, "row", "factor")));
    rules.minColumns().ifPresent(n -> phrases.add(limit("least", n, "column", "factor")));
    rules.maxColumns().ifPresent(n -> phrases.add(limit("most", n, "column", "factor")));
    if (!rules.kept().isEmpty()) {
      phrases.add(Words.count(rules.kept().size(), "factor") + " kept");
    }
    if (!rules.apart().isEmpty()) {
      phrases.add(Words.count(rules.apart().size(), "set") + " of columns apart");
    }
    rules.linear().forEach(rule -> phrases.add(rule.name()));
    if (rules.membershipCost() > 0) {
      phrases.add("a cost of " + Words.rounded(rules.membershipCost()) + " a membership");
    }
    if (rules.coverage() < 1) {
      phrases.add("at least " + Words.rounded(100 * rules.coverage()) + "% of the ones covered");
    }
    return phrases;
  }

  private static String limit(String end, int limit, String counted, String holder) {
    return "at " + end + " " + Words.count(limit, counted) + " a " + holder;
  }
}
