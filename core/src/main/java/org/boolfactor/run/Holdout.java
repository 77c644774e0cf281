package org.boolfactor.run;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.boolfactor.internal.problem.Problem;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Matrix;

/**
 * A matrix with some of its known cells hidden, to see how well a result for the rest predicts
 * them. Zeros are hidden as often as ones, and every row gives up the same share. Of a large sparse
 * matrix only a sample of those zeros is hidden, and weighted to stand for them all. A value above
 * one half counts as a one.
 */
public final class Holdout {
  private interface CellProbability {
    double of(int row, int column);
  }

  private final Matrix whole;
  private final HoldoutMask mask;
  private final Matrix visible;
  private final int cells;

  private Holdout(Matrix whole, HoldoutMask mask, Matrix visible) {
    this.whole = whole;
    this.mask = mask;
    this.visible = visible;
    this.cells = (int) (visible.missing() - whole.missing());
  }

  /**
   * Hides a share of the known cells, chosen by a seed.
   *
   * @throws IllegalArgumentException if that is none of them or all, or too many for the memory
   */
  public static Holdout of(Matrix x, double share, long seed) {
    HoldoutMask mask = new HoldoutMask(x, share);
    return new Holdout(x, mask, mask.visible(new SplittableRandom(seed)));
  }

  /** Returns the matrix to factorize, in which the hidden cells are missing. */
  public Matrix visible() {
    return visible;
  }

  /** Returns a sentence for the user if the zeros were sampled. */
  public Optional<String> notice() {
    return mask.samplesZeros()
        ? Optional.of(
            "This matrix is large and sparse, so the holdout hides its share of the ones and a"
                + " sample of the zeros, which the scores weight up to the same share.")
        : Optional.empty();
  }

  /** Scores the product of factors of the visible matrix on the hidden cells, by accuracy alone. */
  public HoldoutScore score(Factors factors) {
    Problem.requireShape(visible, factors);
    HoldoutTally tally = tally((row, column) -> factors.covers(row, column) ? 1 : 0);
    return new HoldoutScore(cells, tally.accuracy(), baselineAccuracy());
  }

  /** Scores the {@link Prediction} of a result for the visible matrix on the hidden cells. */
  public HoldoutScore score(Result result) {
    HoldoutTally tally = tally(Prediction.of(visible, result)::probability);
    boolean graded = result.uncertainty().isPresent();
    return new HoldoutScore(
        cells,
        tally.accuracy(),
        baselineAccuracy(),
        tally.precision(),
        tally.recall(),
        graded ? tally.auc() : OptionalDouble.empty(),
        graded ? tally.logLoss() : OptionalDouble.empty());
  }

  private double baselineAccuracy() {
    long[] votes = new long[visible.columns()];
    for (int entry = 0; entry < visible.firstEntry(visible.rows()); entry++) {
      double value = visible.entryValue(entry);
      votes[visible.entryColumn(entry)] += Double.isNaN(value) ? 1 : value > 0.5 ? 2 : 0;
    }
    return tally((row, column) -> votes[column] > visible.rows() ? 1 : 0).accuracy();
  }

  private HoldoutTally tally(CellProbability probability) {
    HoldoutTally tally = new HoldoutTally(cells);
    for (int row = 0; row < visible.rows(); row++) {
      for (int entry = visible.firstEntry(row); entry < visible.firstEntry(row + 1); entry++) {
        int column = visible.entryColumn(entry);
        double hidden =
            Double.isNaN(visible.entryValue(entry)) ? whole.get(row, column) : Matrix.MISSING;
        if (hidden > 0.5) {
          tally.addOne(probability.of(row, column));
        } else if (hidden <= 0.5) {
          tally.addZero(probability.of(row, column), hidden == 0 ? mask.zeroWeight(column) : 1);
        }
      }
    }
    return tally;
  }
}
