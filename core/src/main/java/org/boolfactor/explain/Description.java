package org.boolfactor.explain;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boolfactor.matrix.Factors;

/**
 * A rule on the attributes of rows that tells a factor's members from the other rows.
 *
 * @param text the rule, such as {@code department = Finance and site = Oslo}
 * @param precision the share of the rows that fit the rule which are members
 * @param recall the share of the members that fit the rule
 * @param unfitMembers the members that do not fit the rule, ascending
 * @param fittingNonMembers the other rows that do, ascending
 */
public record Description(
    String text,
    double precision,
    double recall,
    List<Integer> unfitMembers,
    List<Integer> fittingNonMembers) {
  /** Copies the lists. */
  public Description {
    unfitMembers = List.copyOf(unfitMembers);
    fittingNonMembers = List.copyOf(fittingNonMembers);
  }

  /**
   * Describes each factor, or gives nothing for one that no rule fits better than chance. That is a
   * test at a level of 1 % for all the factors together.
   */
  public static List<Optional<Description>> ofEach(Factors factors, Attributes attributes) {
    List<Field> fields =
        attributes.fields().entrySet().stream()
            .map(field -> new Field(field.getKey(), field.getValue(), factors.rows()))
            .toList();
    Significance significance = new Significance(fields, factors.rows(), factors.rank());
    int[] allRows = IntStream.range(0, factors.rows()).toArray();
    return IntStream.range(0, factors.rank())
        .mapToObj(factors::rowsOf)
        .map(members -> new DescriptionSearch(fields, significance, members, allRows).best())
        .toList();
  }
}
