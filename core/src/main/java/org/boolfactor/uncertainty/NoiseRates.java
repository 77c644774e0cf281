package org.boolfactor.uncertainty;

/**
 * How often the data differs from the clean matrix behind it.
 *
 * @param falseOnes the probability that a clean zero is seen as a one
 * @param falseZeros the probability that a clean one is seen as a zero
 */
public record NoiseRates(double falseOnes, double falseZeros) {
  /** Checks that both are probabilities. */
  public NoiseRates {
    if (!(falseOnes >= 0 && falseOnes <= 1 && falseZeros >= 0 && falseZeros <= 1)) {
      throw new IllegalArgumentException(
          "The noise rates %s and %s are out of range: give two from 0 to 1."
              .formatted(falseOnes, falseZeros));
    }
  }
}
