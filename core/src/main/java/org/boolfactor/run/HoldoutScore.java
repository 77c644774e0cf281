package org.boolfactor.run;

import java.util.OptionalDouble;

/**
 * How well a result predicts cells that were hidden from it. A measure is absent where the hidden
 * cells leave it undefined.
 *
 * @param cells the number of hidden cells
 * @param accuracy the share of them that are predicted right
 * @param baselineAccuracy the share that each column's visible majority predicts
 * @param precision the share of the predicted ones that are ones
 * @param recall the share of the ones that are predicted
 * @param auc the chance that a one gets a higher probability than a zero, ties counting half; only
 *     with uncertainty
 * @param logLoss the mean negative natural logarithm of the probability given to a cell's value;
 *     only with uncertainty
 */
public record HoldoutScore(
    long cells,
    double accuracy,
    double baselineAccuracy,
    OptionalDouble precision,
    OptionalDouble recall,
    OptionalDouble auc,
    OptionalDouble logLoss) {

  /** Creates a score of accuracy alone. */
  public HoldoutScore(long cells, double accuracy, double baselineAccuracy) {
    this(
        cells,
        accuracy,
        baselineAccuracy,
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        OptionalDouble.empty());
  }
}
