package org.boolfactor.internal.cover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.boolfactor.Factorizer;
import org.boolfactor.RuleCheck;
import org.boolfactor.matrix.ErrorCosts;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Fit;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.matrix.Planted;
import org.boolfactor.rules.InfeasibleRulesException;
import org.boolfactor.rules.KeptFactor;
import org.boolfactor.rules.Rules;
import org.boolfactor.run.Improvement;
import org.boolfactor.run.Result;
import org.boolfactor.run.Settings;
import org.junit.jupiter.api.Test;

/** Covers that are too large for a backend to list, and the wording of refusals. */
class ConstrainedCoverTest {
  private static final Factorizer FACTORIZER = Factorizer.create();
  private static final Planted PLANTED = new Planted(120, 80, 12, 0.25, 0, 0, 5);

  private static Settings under(Rules rules) {
    return Settings.defaults().withRules(rules).withStarts(6);
  }

  private static Result checkedCover(Matrix x, Settings settings) {
    Result result = FACTORIZER.cover(x, settings);
    assertThat(RuleCheck.of(x, result.factors(), settings.rules()).violations()).isEmpty();
    assertThat(Fit.of(x, result.factors()).falsePositives()).isZero();
    assertThat(Fit.of(x, result.factors()).error()).isEqualTo(result.fit().error());
    return result;
  }

  private static Matrix ones(int rows, int columns) {
    Matrix.Builder cells = Matrix.builder();
    IntStream.range(0, rows * columns).forEach(i -> cells.set(i / columns, i % columns));
    return cells.build(rows, columns);
  }

  @Test
  void needsNoMoreFactorsThanPlantedOnesThatObeyTheLimits() {
    Factors planted = PLANTED.factors();
    int[] rows = IntStream.range(0, 12).map(k -> planted.rowsOf(k).length).sorted().toArray();
    int[] columns = IntStream.range(0, 12).map(k -> planted.columnsOf(k).length).sorted().toArray();
    Rules rules =
        Rules.none()
            .withMinRows(rows[0])
            .withMaxRows(rows[11])
            .withMinColumns(columns[0])
            .withMaxColumns(columns[11]);
    Result result = checkedCover(PLANTED.matrix(), under(rules));
    assertThat(result.factors().rank()).isEqualTo(12);
    assertThat(result.optimal()).isTrue();
  }

  @Test
  void costsNoMoreThanThePlantedFactors() {
    Result result = checkedCover(PLANTED.matrix(), under(Rules.none().withMembershipCost(0.5)));
    assertThat(result.fit().cost())
        .isEqualTo(result.factors().rank() + 0.5 * (double) result.factors().memberships())
        .isBetween(result.lowerBound(), 12 + 0.5 * (double) PLANTED.factors().memberships());
  }

  @Test
  void aShareOfTheOnesTakesFewerFactors() {
    Result result = checkedCover(PLANTED.matrix(), under(Rules.none().withCoverage(0.7)));
    assertThat(result.factors().rank()).isLessThanOrEqualTo(8);
  }

  @Test
  void theHistoryWeighsOpenOnesAsTheResultDoes() {
    Matrix identity = Matrix.of(new double[][] {{1, 0}, {0, 1}});
    Result result =
        checkedCover(
            identity, under(Rules.none().withCoverage(0.5)).withCosts(new ErrorCosts(1, 3)));
    assertThat(result.fit().cost()).isEqualTo(3);
    assertThat(result.log().history()).last().extracting(Improvement::cost).isEqualTo(3.0);
  }

  @Test
  void theSeedDecidesTheCoverAndTheThreadsDoNot() {
    Settings settings =
        under(Rules.none().withMaxFactorsPerRow(2).withMaxColumns(30)).withStarts(3);
    assertThat(checkedCover(PLANTED.matrix(), settings.withThreads(1)).factors())
        .isEqualTo(checkedCover(PLANTED.matrix(), settings.withThreads(3)).factors());
  }

  @Test
  void countingProvesACoverOfSmallFactors() {
    Result result =
        checkedCover(ones(40, 30), under(Rules.none().withMaxRows(10).withMaxColumns(6)));
    assertThat(result.factors().rank()).isEqualTo(20);
    assertThat(result.optimal()).isTrue();
  }

  @Test
  void keptFactorsComeFirstEvenIfNoRowFitsThem() {
    Matrix x = Matrix.of(new double[][] {{1, 1, 0}, {0, 1, 1}});
    Rules rules =
        Rules.none()
            .withKept(
                List.of(
                    new KeptFactor("ends", List.of("1", "3")),
                    new KeptFactor("front", List.of("1", "2"))));
    Result result = checkedCover(x, under(rules));
    assertThat(result.factorNames()).containsExactly("ends", "front", "F3");
    assertThat(result.factors().rowsOf(0)).isEmpty();
    assertThat(result.factors().rowsOf(1)).containsExactly(0);
    assertThat(result.optimal()).isTrue();
  }

  @Test
  void impossibleRulesAreRefusedWithAWitness() {
    Matrix x = ones(1, 12).withRowLabels(List.of("u07"));
    Rules two = Rules.none().withMaxFactorsPerRow(2);
    refuses(
        x,
        two.withMaxColumns(5),
        "Row u07 has 12 ones, but 2 factors of at most 5 columns give only 10.");
    refuses(x, two.withMaxColumns(5).withCoverage(0.9), "the coverage spares only 1.");
    refuses(x, two.withMinRows(2), "Column 1 has 1 one, but min-rows asks for at least 2 rows");
    refuses(
        x, Rules.none().withApart(List.of(List.of("3"))), "keeping 3 apart allows it in no factor");
    refuses(
        x,
        two.withMaxFactorsPerRow(1).withApart(List.of(List.of("3", "4"))),
        "keeping 3, 4 apart does not let 1 factor hold them all");
    Matrix cycle = Matrix.of(new double[][] {{1, 1, 0}, {0, 1, 1}, {1, 0, 1}});
    refuses(cycle, Rules.none().withMinRows(2).withMinColumns(2), "holds row 1, column 1.");
  }

  private static void refuses(Matrix x, Rules rules, String witness) {
    assertThatExceptionOfType(InfeasibleRulesException.class)
        .isThrownBy(() -> FACTORIZER.cover(x, under(rules)))
        .withMessageContaining(witness)
        .matches(InfeasibleRulesException::isProven);
  }

  @Test
  void runningOutOfTimeIsNoProof() {
    Settings hurried =
        under(Rules.none().withMinRows(3).withMinColumns(3)).withTime(Duration.ofNanos(1));
    assertThatExceptionOfType(InfeasibleRulesException.class)
        .isThrownBy(() -> FACTORIZER.cover(PLANTED.matrix(), hurried))
        .withMessageContaining("more time")
        .matches(refusal -> !refusal.isProven());
  }

  @Test
  void refusesWhatACoverCannotHonour() {
    Settings settings = Settings.defaults();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FACTORIZER.cover(ones(2, 2), settings.withUncertainty(true)))
        .withMessageContaining("Uncertainty");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FACTORIZER.cover(ones(2, 2), settings.withStart(Factors.empty(2, 2, 1))))
        .withMessageContaining("start");
  }
}
