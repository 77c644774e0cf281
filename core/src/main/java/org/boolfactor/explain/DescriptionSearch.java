package org.boolfactor.explain;

import java.util.ArrayList;
import java.util.Arrays;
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
final class DescriptionSearch {
  /** More terms describe more factors, but take longer to read. */
  private static final int MAX_TERMS = 4;

  /** More starts find more of the rules whose parts say little alone, and take more time. */
  private static final int STARTS = 3;

  private record Rule(List<Condition> conditions, double rating) {}

  private static final Comparator<Rule> BY_RATING = Comparator.comparingDouble(Rule::rating);

  private final List<Field> fields;
  private final Significance significance;
  private final int[] members;
  private final int[] allRows;
  private final Field.Rating rating;

  DescriptionSearch(List<Field> fields, Significance significance, int[] members, int[] allRows) {
    this.fields = fields;
    this.significance = significance;
    this.members = members;
    this.allRows = allRows;
    rating = significance.ratingFor(members.length);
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
                significance.beatsChance(rule.rating(), terms(rule.conditions()), members.length))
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
        int hits = meeting(others, members).length;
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
      int[] fittingMembers = meeting(conditions, members);
      Field.Rating together = (terms, fitting, hits) -> rating.of(used + terms, fitting, hits);
      for (Field.Rated added : field.candidates(rows, fittingMembers, MAX_TERMS - used, together)) {
        List<Condition> longer = new ArrayList<>(conditions);
        longer.add(added.condition());
        found.add(new Rule(longer, added.rating()));
      }
    }
    return found;
  }

  private int[] rowsMeeting(List<Condition> conditions) {
    return conditions.isEmpty()
        ? allRows
        : meeting(conditions.subList(1, conditions.size()), conditions.get(0).rows());
  }

  private static int[] meeting(List<Condition> conditions, int[] among) {
    int[] rows = among;
    for (Condition condition : conditions) {
      rows = IntStream.of(rows).filter(condition::isMetBy).toArray();
    }
    return rows;
  }

  private static int terms(List<Condition> conditions) {
    return conditions.stream().mapToInt(Condition::terms).sum();
  }

  private Description describe(List<Condition> conditions) {
    int[] fitting = IntStream.of(rowsMeeting(conditions)).sorted().toArray();
    double hits = meeting(conditions, members).length;
    return new Description(
        conditions.stream()
            .sorted(Comparator.comparingInt(condition -> fields.indexOf(condition.field())))
            .map(Condition::text)
            .collect(Collectors.joining(" and ")),
        hits / fitting.length,
        hits / members.length,
        minus(members, fitting),
        minus(fitting, members));
  }

  private static List<Integer> minus(int[] rows, int[] ascending) {
    return IntStream.of(rows)
        .filter(row -> Arrays.binarySearch(ascending, row) < 0)
        .boxed()
        .toList();
  }
}
