package org.boolfactor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.matrix.Planted;
import org.boolfactor.rules.InfeasibleRulesException;
import org.boolfactor.rules.KeptFactor;
import org.boolfactor.rules.LinearRule;
import org.boolfactor.rules.Rules;
import org.boolfactor.run.Result;
import org.boolfactor.run.Settings;
import org.junit.jupiter.api.Test;

/** What users are told of factors that break rules, and of rules that cannot be met. */
class RuleCheckTest {
  private static final Matrix X = Matrix.of(new double[][] {{1, 1, 1}, {1, 1, 0}, {0, 0, 1}});

  /** Rows 1 and 2 have columns 1 and 2; row 1 has column 3. */
  private static final Factors FACTORS =
      new Factors(
          BitMatrix.ofWords(new long[][] {{0b011}, {0b001}}, 3),
          BitMatrix.ofWords(new long[][] {{0b011}, {0b100}}, 3));

  private static final KeptFactor PAIR = new KeptFactor("pair", List.of("1", "2"));
  private static final KeptFactor LAST = new KeptFactor("last", List.of("3"));

  private static List<String> violations(Rules rules) {
    return RuleCheck.of(X, FACTORS, List.of("wide", "narrow"), rules).violations();
  }

  @Test
  void eachViolationNamesItsWitness() {
    assertThat(violations(Rules.none().withMaxFactorsPerRow(1).withMinRows(2)))
        .containsExactly(
            "Row 1 has 2 factors, but max-factors-per-row allows at most 1.",
            "Factor narrow has 1 row, but min-rows asks for at least 2.");
    assertThat(violations(Rules.none().withApart(List.of(List.of("1", "2")))))
        .containsExactly(
            "Factor wide has 2 of the columns concerned, but keeping 1, 2 apart allows at most 1.");
  }

  @Test
  void aKeptFactorMayStandAnywhereAndIsWeighedWhereItStands() {
    Rules rules = Rules.none().withKept(List.of(LAST, PAIR));
    assertThat(violations(rules)).isEmpty();
    LinearRule own = new LinearRule("own", LinearRule.Subject.ROW_FACTORS, Map.of("last", 5), 0, 4);
    assertThat(violations(rules.withLinear(own)))
        .containsExactly("Row 1 has a sum of 5, but the rule 'own' allows at most 4.");
  }

  @Test
  void oneFactorCannotStandForTwoKeptOnes() {
    Rules rules = Rules.none().withKept(List.of(new KeptFactor("twin", PAIR.columns()), PAIR));
    assertThat(violations(rules)).containsExactly("The kept factor pair is missing or changed.");
  }

  @Test
  void aCoverageCountsTheOnes() {
    assertThat(violations(Rules.none().withCoverage(0.83))).isEmpty();
    assertThat(violations(Rules.none().withCoverage(0.84)))
        .containsExactly("The factors cover 5 of the 6 ones, but a coverage of 0.84 asks for 6.");
  }

  @Test
  void aRowThatJoinsColumnsThroughTwoFactorsIsAConflict() {
    List<String> set = List.of("1", "3");
    RuleCheck check = RuleCheck.of(X, FACTORS, Rules.none().withApart(List.of(set)));
    assertThat(check.violations()).isEmpty();
    assertThat(check.conflicts()).containsExactly(new RuleCheck.Conflict("1", set, true, true));
  }

  @Test
  void factorsOfAnotherMatrixAreRefused() {
    assertThatThrownBy(() -> RuleCheck.of(X, Factors.empty(4, 3, 1), Rules.none()))
        .hasMessageContaining("The factors are for a 4 x 3 matrix");
  }

  @Test
  void aKeptFactorNeedsAName() {
    assertThatThrownBy(() -> new KeptFactor(" ", List.of("1"))).hasMessageContaining("has no name");
  }

  @Test
  void rulesPrintWhatIsSet() {
    assertThat(Rules.none()).hasToString("Rules{}");
    assertThat(Rules.none().withMaxRows(3).withApart(List.of(List.of("1", "2"))).withCoverage(0.5))
        .hasToString("Rules{maxRows=3, apart=[[1, 2]], coverage=0.5}");
  }

  @Test
  void aContradictionIsRefusedWithItsWitness() {
    Map.of(
            Rules.none().withMinRows(3).withMaxRows(2),
            "min-rows asks for at least 3 rows in a factor, but max-rows allows at most 2",
            Rules.none().withKept(List.of(PAIR)).withMaxColumns(1),
            "Factor pair has 2 columns, but max-columns allows at most 1",
            Rules.none().withKept(List.of(PAIR, LAST)),
            "2 factors are kept, more than rank 1")
        .forEach(
            (rules, witness) ->
                assertThatThrownBy(() -> Factorizer.create().factorize(X, 1, under(rules)))
                    .isInstanceOf(InfeasibleRulesException.class)
                    .hasMessageContaining(witness));
  }

  @Test
  void aFactorForEachRowIsTakenAtOnceWhereTheRulesAllowIt() {
    Matrix x = new Planted(60, 20, 4, 0.3, 0.05, 0, 1).matrix();
    Result result =
        Factorizer.create().factorize(x, 60, under(Rules.none().withMaxFactorsPerRow(1)));
    assertThat(result.fit().error()).isZero();
    assertThat(result.log().starts()).isZero();
  }

  @Test
  void aLeastSizeBeyondTheMatrixIsExplained() {
    Settings settings = under(Rules.none().withMinRows(4));
    assertThat(Factorizer.create().apply(X, FACTORS.columnSets(), settings).log().notices())
        .containsExactly(
            "No factor can be used: min-rows asks for 4 rows, and the matrix has only 3.");
  }

  private static Settings under(Rules rules) {
    return Settings.defaults().withAlgorithm("ao").withRules(rules);
  }
}
