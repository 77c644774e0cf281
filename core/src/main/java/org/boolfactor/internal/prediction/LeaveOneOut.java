package org.boolfactor.internal.prediction;

import java.util.BitSet;
import java.util.List;
import org.boolfactor.internal.problem.Axis;
import org.boolfactor.internal.sampling.Margins;
import org.boolfactor.internal.sampling.Observations;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.uncertainty.NoiseRates;
import org.boolfactor.uncertainty.Uncertainty;

/** Weighs a result against the base rates by how each would predict a known cell left out. */
public final class LeaveOneOut {
  /** So many imagined cells speak for the average, which decides where few cells are known. */
  private static final double CELLS_FOR_AVERAGE = 5;

  private static final double LEAST_LIKELIHOOD = 1e-12;
  private static final int BISECTIONS = 20;

  private final Matrix x;
  private final List<KnownCell> cells;
  private final double[] byBaseRates;

  public LeaveOneOut(Matrix x, BaseRates baseRates) {
    this.x = x;
    this.cells = KnownCell.sample(x);
    this.byBaseRates = cells.stream().mapToDouble(baseRates::leftOut).toArray();
  }

  /**
   * Returns the weight of the average over the samples in the mixture with the base rates that has
   * the least log loss. This is called stacking.
   */
  public double weightOfAverage(Uncertainty uncertainty) {
    double[] byAverage = cells.stream().mapToDouble(cell -> leftOut(uncertainty, cell)).toArray();
    double low = 0;
    double high = 1;
    for (int step = 0; step < BISECTIONS; step++) {
      double weight = (low + high) / 2;
      double slope = CELLS_FOR_AVERAGE / weight;
      for (int i = 0; i < byAverage.length; i++) {
        double lead = byAverage[i] - byBaseRates[i];
        slope += cells.get(i).weight() * lead / (byBaseRates[i] + weight * lead);
      }
      if (slope > 0) {
        low = weight;
      } else {
        high = weight;
      }
    }
    return high;
  }

  /** The probability of a cell's value given all others is the harmonic mean of its likelihood. */
  private static double leftOut(Uncertainty uncertainty, KnownCell cell) {
    NoiseRates noise = uncertainty.noise();
    double covered = uncertainty.probability(cell.row(), cell.column());
    double ifCovered = cell.one() ? 1 - noise.falseZeros() : noise.falseZeros();
    double ifNot = cell.one() ? noise.falseOnes() : 1 - noise.falseOnes();
    return 1
        / (covered / Math.max(LEAST_LIKELIHOOD, ifCovered)
            + (1 - covered) / Math.max(LEAST_LIKELIHOOD, ifNot));
  }

  /**
   * Returns whether factors would get more cells right than the base rates. A cell that they fit
   * counts only if the memberships behind it would be the same without it.
   *
   * @param chosen the sides that were fitted to this matrix
   */
  public boolean beatsBaseRates(Factors factors, List<Axis> chosen) {
    double[] right =
        cells.stream()
            .mapToDouble(cell -> factors.covers(cell.row(), cell.column()) == cell.one() ? 1 : 0)
            .toArray();
    Observations observations = new Observations(x);
    for (Axis axis : chosen) {
      Margins margins = new Margins(observations, factors, axis);
      BitSet[] factorsAcross = axis.across().of(factors).rowsByColumn();
      for (int i = 0; i < right.length; i++) {
        KnownCell cell = cells.get(i);
        if (right[i] > 0) {
          int line = axis == Axis.ROWS ? cell.row() : cell.column();
          BitSet atStake = factorsAcross[axis == Axis.ROWS ? cell.column() : cell.row()];
          int[] held = atStake.stream().filter(k -> axis.of(factors).get(k, line)).toArray();
          margins.open(line);
          for (int factor : held.length == 0 ? atStake.stream().toArray() : held) {
            right[i] *= held.length > 1 ? 1 : chanceToStand(Math.abs(margins.of(factor)));
          }
        }
      }
    }
    double lead = 0;
    for (int i = 0; i < right.length; i++) {
      lead += cells.get(i).weight() * (right[i] - (byBaseRates[i] > 0.5 ? 1 : 0));
    }
    return lead > 0;
  }

  /** Without one of the cells that speak for it, a tie is lost and a lead of one is a tie. */
  private static double chanceToStand(int margin) {
    return Math.min(1, margin / 2.0);
  }
}
