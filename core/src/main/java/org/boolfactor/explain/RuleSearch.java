package org.boolfactor.explain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boolfactor.explain.Field.Condition;

/**
 * Seeks the conjunction of conditions that describes one factor best. From each of the best single
 * conditions it keeps adding, replacing or dropping the condition on one field while that helps.
 */
final class RuleSearch {
  /** More terms describe more factors, but take longer to read. */
  private static final int MAX_TERMS = 4;

  /** More starts find more of the rules whose parts say little alone, and take more time. */
  private static final int STARTS = 3;

  private record Rule(List<Condition> conditions, double rating) {}

  private static final Comparator<Rule> BY_RATING = Comparator.comparingDouble(Rule::rating);

  private final List<Field> fields;
  private final Significance significance;
  private final BitSet members;
  private final int[] allRows;
  private final Field.Rating rating;

  RuleSearch(List<Field> fields, Significance significance, BitSet members, int rows) {
    this.fields = fields;
    this.significance = significance;
    this.members = members;
    allRows = IntStream.range(0, rows).toArray();
    rating = significance.ratingFor(members.cardinality());
  }

  Optional<Description> best() {
    return fields.stream()
        .flatMap(field -> extensions(List.of(), allRows, field).stream().max(BY_RATING).stream())
        .sorted(BY_RATING.reversed())
        .limit(STARTS)
        .map(this::improved)
        .max(BY_RATING)
        .filter(
            rule ->
                significance.beatsChance(
                    rule.rating(), terms(rule.conditions()), members.cardinality()))
        .map(rule -> describe(rule.conditions()));
  }

  private Rule improved(Rule start) {
    Rule rule = start;
    while (true) {
      Optional<Rule> next = neighbours(rule.conditions()).stream().max(BY_RATING);
      if (next.isEmpty() || next.get().rating() <= rule.rating()) {
        return rule;
      }
      rule = next.get();
    }
  }

  private List<Rule> neighbours(List<Condition> conditions) {
    List<Rule> found = new ArrayList<>();
    int[] fitting = rowsMeeting(conditions);
    for (Field field : fields) {
      List<Condition> others = conditions.stream().filter(it -> it.field() != field).toList();
      int[] rows = others.size() == conditions.size() ? fitting : rowsMeeting(others);
      if (others.size() < conditions.size() && !others.isEmpty()) {
        int hits = (int) IntStream.of(rows).filter(members::get).count();
        found.add(new Rule(others, rating.of(terms(others), rows.length, hits)));
      }
      found.addAll(extensions(others, rows, field));
    }
    return found;
  }

  /** Returns the best rules that add a condition on a field to those that the given rows meet. */
  private List<Rule> extensions(List<Condition> conditions, int[] rows, Field field) {
    int used = terms(conditions);
    List<Rule> found = new ArrayList<>();
    if (used < MAX_TERMS) {
      Field.Rating together = (terms, fitting, hits) -> rating.of(used + terms, fitting, hits);
      for (Field.Rated added : field.candidates(rows, members, MAX_TERMS - used, together)) {
        List<Condition> longer = new ArrayList<>(conditions);
        longer.add(added.condition());
        found.add(new Rule(longer, added.rating()));
      }
    }
    return found;
  }

  private int[] rowsMeeting(List<Condition> conditions) {
    int[] rows = allRows;
    for (Condition condition : conditions) {
      rows = IntStream.of(rows).filter(condition::isMetBy).toArray();
    }
    return rows;
  }

  private static int terms(List<Condition> conditions) {
    return conditions.stream().mapToInt(Condition::terms).sum();
  }

  private Description describe(List<Condition> conditions) {
    int[] fitting = rowsMeeting(conditions);
    BitSet unfit = (BitSet) members.clone();
    IntStream.of(fitting).forEach(unfit::clear);
    double hits = members.cardinality() - unfit.cardinality();
    return new Description(
        conditions.stream()
            .sorted(Comparator.comparingInt(condition -> fields.indexOf(condition.field())))
            .map(Condition::text)
            .collect(Collectors.joining(" and ")),
        hits / fitting.length,
        hits / members.cardinality(),
        unfit.stream().boxed().toList(),
        IntStream.of(fitting).filter(row -> !members.get(row)).boxed().toList());
  }
}
