package org.boolfactor.run;

import java.util.Arrays;
import java.util.OptionalDouble;

/** The probabilities that were given to hidden cells, and the measures that follow from them. */
final class HoldoutTally {
  /** Keeps the log loss finite. */
  private static final double LEAST_PROBABILITY = 1e-15;

  private final double[] ofOnes;
  private final double[] ofZeros;
  private final double[] zeroWeights;
  private int ones;
  private int zeros;
  private double zeroWeight;
  private double truePositives;
  private double falsePositives;
  private double loss;

  HoldoutTally(int cells) {
    ofOnes = new double[cells];
    ofZeros = new double[cells];
    zeroWeights = new double[cells];
  }

  void addOne(double probability) {
    ofOnes[ones++] = probability;
    truePositives += probability > 0.5 ? 1 : 0;
    loss -= Math.log(Math.max(LEAST_PROBABILITY, probability));
  }

  /** Adds a zero that stands for so many. */
  void addZero(double probability, double weight) {
    ofZeros[zeros] = probability;
    zeroWeights[zeros++] = weight;
    zeroWeight += weight;
    falsePositives += probability > 0.5 ? weight : 0;
    loss -= weight * Math.log(Math.max(LEAST_PROBABILITY, 1 - probability));
  }

  double accuracy() {
    return (truePositives + zeroWeight - falsePositives) / (ones + zeroWeight);
  }

  OptionalDouble precision() {
    return ratio(truePositives, truePositives + falsePositives);
  }

  OptionalDouble recall() {
    return ratio(truePositives, ones);
  }

  OptionalDouble logLoss() {
    return ratio(loss, ones + zeroWeight);
  }

  OptionalDouble auc() {
    Arrays.sort(ofOnes, 0, ones);
    double inOrder = 0;
    for (int i = 0; i < zeros; i++) {
      double lower = (onesBelow(ofZeros[i]) + (double) onesBelow(Math.nextUp(ofZeros[i]))) / 2;
      inOrder += zeroWeights[i] * (ones - lower);
    }
    return ratio(inOrder, ones * zeroWeight);
  }

  private int onesBelow(double probability) {
    int low = 0;
    int high = ones;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (ofOnes[middle] < probability) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static OptionalDouble ratio(double part, double whole) {
    return whole > 0 ? OptionalDouble.of(part / whole) : OptionalDouble.empty();
  }
}
