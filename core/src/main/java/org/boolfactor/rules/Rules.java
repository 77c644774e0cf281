package org.boolfactor.rules;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What factors must obey, and what their memberships cost. Immutable: each {@code with} method
 * returns a changed copy. Columns are named by their labels, which a job looks up in its matrix.
 */
public final class Rules {
  private static final double DEAREST_MEMBERSHIP = 1000;

  private OptionalInt maxFactorsPerRow = OptionalInt.empty();
  private OptionalInt maxFactorsPerColumn = OptionalInt.empty();
  private OptionalInt minRows = OptionalInt.empty();
  private OptionalInt maxRows = OptionalInt.empty();
  private OptionalInt minColumns = OptionalInt.empty();
  private OptionalInt maxColumns = OptionalInt.empty();
  private List<KeptFactor> kept = List.of();
  private List<List<String>> apart = List.of();
  private List<LinearRule> linear = List.of();
  private double membershipCost;
  private double coverage = 1;

  private Rules() {}

  /** Returns the rules that allow any factors, at no cost. */
  public static Rules none() {
    return new Rules();
  }

  /** Returns the most factors that a row may have, if that is limited. */
  public OptionalInt maxFactorsPerRow() {
    return maxFactorsPerRow;
  }

  /** Limits the factors of each row, such as the roles of a user. */
  public Rules withMaxFactorsPerRow(int limit) {
    return changed(copy -> copy.maxFactorsPerRow = positive("max-factors-per-row", limit));
  }

  /** Returns the most factors that a column may be in, if that is limited. */
  public OptionalInt maxFactorsPerColumn() {
    return maxFactorsPerColumn;
  }

  /** Limits the factors that each column is in, such as the roles with a permission. */
  public Rules withMaxFactorsPerColumn(int limit) {
    return changed(copy -> copy.maxFactorsPerColumn = positive("max-factors-per-column", limit));
  }

  /** Returns the fewest rows of a factor that is not empty, if that is limited. */
  public OptionalInt minRows() {
    return minRows;
  }

  /** Requires each factor that is not empty to have at least so many rows. */
  public Rules withMinRows(int limit) {
    return changed(copy -> copy.minRows = positive("min-rows", limit));
  }

  /** Returns the most rows of a factor, if that is limited. */
  public OptionalInt maxRows() {
    return maxRows;
  }

  /** Limits the rows of each factor. Two factors may then have the same columns. */
  public Rules withMaxRows(int limit) {
    return changed(copy -> copy.maxRows = positive("max-rows", limit));
  }

  /** Returns the fewest columns of a factor that is not empty, if that is limited. */
  public OptionalInt minColumns() {
    return minColumns;
  }

  /** Requires each factor that is not empty to have at least so many columns. */
  public Rules withMinColumns(int limit) {
    return changed(copy -> copy.minColumns = positive("min-columns", limit));
  }

  /** Returns the most columns of a factor, if that is limited. */
  public OptionalInt maxColumns() {
    return maxColumns;
  }

  /** Limits the columns of each factor. */
  public Rules withMaxColumns(int limit) {
    return changed(copy -> copy.maxColumns = positive("max-columns", limit));
  }

  /** Returns the factors whose columns are given. */
  public List<KeptFactor> kept() {
    return kept;
  }

  /** Keeps factors of distinct names. They come first in a result, and count towards its rank. */
  public Rules withKept(List<KeptFactor> factors) {
    Set<String> names = new HashSet<>();
    for (KeptFactor factor : factors) {
      checkArgument(
          names.add(factor.name()),
          "Two kept factors are called '" + factor.name() + "': rename one.");
    }
    return changed(copy -> copy.kept = List.copyOf(factors));
  }

  /** Returns the sets of columns that no factor may hold all of. */
  public List<List<String>> apart() {
    return apart;
  }

  /** Forbids each factor to hold all the columns of any of some sets (separation of duties). */
  public Rules withApart(List<List<String>> sets) {
    checkArgument(
        sets.stream().noneMatch(List::isEmpty),
        "A set of columns to keep apart is empty: name its columns, or leave it out.");
    return changed(
        copy -> copy.apart = sets.stream().map(set -> set.stream().distinct().toList()).toList());
  }

  /** Returns the rules of the user's own. */
  public List<LinearRule> linear() {
    return linear;
  }

  /** Adds a rule of your own to those there are. */
  public Rules withLinear(LinearRule rule) {
    return changed(copy -> copy.linear = Stream.concat(linear.stream(), Stream.of(rule)).toList());
  }

  /** Returns what each one in W and H costs. */
  public double membershipCost() {
    return membershipCost;
  }

  /** Prices each one in W and H: against wrong cells, or in a cover against whole factors. */
  public Rules withMembershipCost(double cost) {
    checkArgument(
        cost >= 0 && cost <= DEAREST_MEMBERSHIP,
        "A membership cost of " + cost + " is out of range: give one from 0 to 1000.");
    return changed(copy -> copy.membershipCost = cost);
  }

  /** Returns the share of the ones that a cover must reach. */
  public double coverage() {
    return coverage;
  }

  /** Lets a cover stop at a share of the ones. Other jobs refuse this rule. */
  public Rules withCoverage(double share) {
    checkArgument(
        share > 0 && share <= 1,
        "A coverage of "
            + share
            + " is out of range: give a share above 0 and up to 1, such as 0.95.");
    return changed(copy -> copy.coverage = share);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rules that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return "Rules" + parts();
  }

  /** Returns the rules that are set, by name. */
  private Map<String, Object> parts() {
    Map<String, Object> parts = new LinkedHashMap<>();
    maxFactorsPerRow.ifPresent(limit -> parts.put("maxFactorsPerRow", limit));
    maxFactorsPerColumn.ifPresent(limit -> parts.put("maxFactorsPerColumn", limit));
    minRows.ifPresent(limit -> parts.put("minRows", limit));
    maxRows.ifPresent(limit -> parts.put("maxRows", limit));
    minColumns.ifPresent(limit -> parts.put("minColumns", limit));
    maxColumns.ifPresent(limit -> parts.put("maxColumns", limit));
    parts.put("kept", kept);
    parts.put("apart", apart);
    parts.put("linear", linear);
    parts.values().removeIf(List.of()::equals);
    if (membershipCost > 0) {
      parts.put("membershipCost", membershipCost);
    }
    if (coverage < 1) {
      parts.put("coverage", coverage);
    }
    return parts;
  }

  private Rules changed(Consumer<Rules> change) {
    Rules copy = new Rules();
    copy.maxFactorsPerRow = maxFactorsPerRow;
    copy.maxFactorsPerColumn = maxFactorsPerColumn;
    copy.minRows = minRows;
    copy.maxRows = maxRows;
    copy.minColumns = minColumns;
    copy.maxColumns = maxColumns;
    copy.kept = kept;
    copy.apart = apart;
    copy.linear = linear;
    copy.membershipCost = membershipCost;
    copy.coverage = coverage;
    change.accept(copy);
    return copy;
  }

  private static OptionalInt positive(String rule, int limit) {
    checkArgument(limit >= 1, "A " + rule + " of " + limit + " is too small: give 1 or more.");
    return OptionalInt.of(limit);
  }
}
