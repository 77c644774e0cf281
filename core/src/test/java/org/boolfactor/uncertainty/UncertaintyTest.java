package org.boolfactor.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.boolfactor.Factorizer;
import org.boolfactor.matrix.ErrorCosts;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Fit;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.matrix.Planted;
import org.boolfactor.run.Monitor;
import org.boolfactor.run.Prediction;
import org.boolfactor.run.Result;
import org.boolfactor.run.Settings;
import org.boolfactor.run.StopReason;
import org.junit.jupiter.api.Test;

/** Jobs with uncertainty, on planted matrices. */
class UncertaintyTest {
  private static final Factorizer FACTORIZER = Factorizer.create();
  private static final Settings PLAIN = Settings.defaults().withStarts(1);
  private static final Settings SAMPLED = PLAIN.withUncertainty(true);
  private static final Matrix SMALL = new Planted(12, 8, 2, 0.4, 0.1, 0.1, 1).matrix();

  @Test
  void underHeavyNoiseTheAverageIsNearerTheTruthAndCalibrated() {
    Planted planted = new Planted(100, 100, 7, 0.5, 0.35, 0, 4);
    Matrix x = planted.matrix();
    Factors truth = planted.factors();
    Result result = FACTORIZER.factorize(x, 7, SAMPLED);
    Uncertainty uncertainty = result.uncertainty().orElseThrow();
    assertThat(Fit.of(Prediction.of(x, result).denoised(), truth).error()).isLessThan(2750);
    assertThat(uncertainty.noise().falseOnes()).isCloseTo(0.35, within(0.04));
    assertThat(uncertainty.noise().falseZeros()).isCloseTo(0.35, within(0.04));
    double[] given = new double[5];
    double[] ones = new double[5];
    double[] cells = new double[5];
    for (int row = 0; row < 100; row++) {
      for (int column = 0; column < 100; column++) {
        double probability = uncertainty.probability(row, column);
        int bin = Math.min(4, (int) (5 * probability));
        given[bin] += probability;
        ones[bin] += truth.covers(row, column) ? 1 : 0;
        cells[bin]++;
      }
    }
    for (int bin = 0; bin < 5; bin++) {
      assertThat(ones[bin] / cells[bin]).isCloseTo(given[bin] / cells[bin], within(0.1));
    }
  }

  @Test
  void trueFactorsAreSolidAndSpareOnesAreNot() {
    Planted planted = new Planted(120, 90, 5, 0.35, 0.1, 0, 1);
    Result result = FACTORIZER.factorize(planted.matrix(), 8, SAMPLED);
    Uncertainty uncertainty = result.uncertainty().orElseThrow();
    int[] solid = IntStream.range(0, 8).filter(uncertainty::isSolid).toArray();
    assertThat(solid).hasSize(5);
    Matrix clean = new Planted(120, 90, 5, 0.35, 0, 0, 1).matrix();
    assertThat(Fit.of(clean, result.factors().select(solid)).error()).isLessThan(150);
    assertThat(uncertainty.chains().agree()).isTrue();
    // Most chains found the factors anew and in another order, which must not blur them.
    for (int factor : solid) {
      assertThat(
              IntStream.of(result.factors().rowsOf(factor))
                  .mapToDouble(row -> uncertainty.rowMembership(factor, row))
                  .average()
                  .orElseThrow())
          .isGreaterThan(0.9);
      assertThat(
              IntStream.of(result.factors().columnsOf(factor))
                  .mapToDouble(column -> uncertainty.columnMembership(factor, column))
                  .average()
                  .orElseThrow())
          .isGreaterThan(0.9);
      assertThat(uncertainty.stability(factor)).isBetween(Uncertainty.SOLID, 1.0);
    }
  }

  @Test
  void theFactorsAreTheSearchsAndThreadsChangeNothing() {
    Result plain = FACTORIZER.factorize(SMALL, 2, PLAIN);
    Result one = FACTORIZER.factorize(SMALL, 2, SAMPLED.withThreads(1));
    Result three = FACTORIZER.factorize(SMALL, 2, SAMPLED.withThreads(3));
    assertThat(plain.uncertainty()).isEmpty();
    assertThat(one.factors()).isEqualTo(plain.factors());
    assertThat(one.uncertainty()).isPresent().isEqualTo(three.uncertainty());
  }

  @Test
  void aCurveIsSampledAtItsBestRankEvenAtZero() {
    Matrix noise = new Planted(40, 30, 1, 0, 0.3, 0, 1).matrix();
    Uncertainty none = FACTORIZER.chooseRank(noise, SAMPLED).best().uncertainty().orElseThrow();
    assertThat(none.samples()).allMatch(sample -> sample.rank() == 0);
    assertThat(none.noise().falseOnes()).isCloseTo(0.3, within(0.04));
    assertThat(none.noise().falseZeros()).isZero();
    Result best = FACTORIZER.rankCurve(SMALL, 1, 2, SAMPLED).best();
    assertThat(best.uncertainty().orElseThrow().samples())
        .allMatch(sample -> sample.rank() == best.factors().rank());
  }

  @Test
  void aCancelledJobReturnsWhatThereIs() {
    Result early = cancelledAfter(0);
    assertThat(early.uncertainty()).isEmpty();
    assertThat(early.log().notices()).anyMatch(notice -> notice.contains("no probabilities"));
    Result late = cancelledAfter(100_000);
    assertThat(late.log().stoppedBy()).isEqualTo(StopReason.CANCELLED);
    assertThat(late.uncertainty().orElseThrow().chains().sweeps()).isLessThan(100_000);
  }

  private static Result cancelledAfter(long polls) {
    AtomicLong left = new AtomicLong(polls);
    Monitor monitor =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return left.decrementAndGet() < 0;
          }
        };
    return FACTORIZER.withMonitor(monitor).factorize(SMALL, 2, SAMPLED.withThreads(1));
  }

  @Test
  void saysWhatItMakesOfCostsAndGreyValues() {
    Matrix grey = Matrix.of(new double[][] {{0.9, 0.2}, {0.7, 0}});
    Result result = FACTORIZER.factorize(grey, 1, SAMPLED.withCosts(new ErrorCosts(2, 1)));
    assertThat(result.log().notices())
        .anyMatch(notice -> notice.contains("costs"))
        .anyMatch(notice -> notice.contains("one half"));
    Matrix rounded = Matrix.of(new double[][] {{1, 0}, {1, 0}});
    assertThat(result.uncertainty().orElseThrow().probability(0, 0))
        .isCloseTo(
            FACTORIZER.factorize(rounded, 1, SAMPLED).uncertainty().orElseThrow().probability(0, 0),
            within(0.03));
  }

  @Test
  void refusesWhatItCannotServe() {
    assertThatThrownBy(() -> FACTORIZER.cover(SMALL, SAMPLED))
        .hasMessageContaining("not for cover");
    assertThatThrownBy(() -> FACTORIZER.combine(SMALL, 2, List.of(), SAMPLED))
        .hasMessageContaining("not for combine");
    Matrix huge = Matrix.builder().set(0, 0).build(1_000_000, 1_000_000);
    assertThatThrownBy(() -> FACTORIZER.factorize(huge, 100_000, SAMPLED))
        .hasMessageContaining("give a lower rank");
    List<Factors> mixed = List.of(Factors.empty(2, 2, 1), Factors.empty(3, 2, 1));
    assertThatThrownBy(
            () ->
                new Uncertainty(
                    mixed, List.of(0.0), new NoiseRates(0, 0), new Chains(1, 1, 1, true)))
        .hasMessageContaining("one shape");
  }
}
