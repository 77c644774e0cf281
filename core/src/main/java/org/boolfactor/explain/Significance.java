package org.boolfactor.explain;

import java.util.Arrays;
import java.util.List;

/**
 * Whether a rule fits a factor better than chance: Fisher's exact test, with Bonferroni's
 * correction for all the rules and factors that were tried. Figures are natural logarithms.
 */
final class Significance {
  /** The chance that unrelated attributes describe some factor by a rule of one term. */
  private static final double LEVEL = 0.01;

  /** What a further term must gain beyond the correction, so that no rule is padded by chance. */
  private static final double PER_FURTHER_TERM = Math.log(10);

  private final int rows;
  private final int factors;
  private final int[] termSizes;
  private final double[] logFactorials;

  Significance(List<Field> fields, int rows, int factors) {
    this.rows = rows;
    this.factors = factors;
    termSizes = fields.stream().flatMapToInt(Field::termSizes).toArray();
    logFactorials = new double[rows + 1];
    for (int n = 2; n <= rows; n++) {
      logFactorials[n] = logFactorials[n - 1] + Math.log(n);
    }
  }

  /** Rates the rules for a factor: the evidence, less the price of the terms beyond the first. */
  Field.Rating ratingFor(int factorSize) {
    double perTerm = Math.log(Math.max(1, termSizes.length)) + PER_FURTHER_TERM;
    return (terms, fitting, members) ->
        evidence(factorSize, fitting, members) - (terms - 1) * perTerm;
  }

  /**
   * Returns whether a rating beats chance. After Tarone, a single term competes only with those
   * that are of a size to reach its rating: that lets a small table be described.
   */
  boolean beatsChance(double rating, int terms, int factorSize) {
    long rivals =
        Arrays.stream(termSizes)
            .filter(
                size ->
                    terms > 1 || evidence(factorSize, size, Math.min(size, factorSize)) >= rating)
            .count();
    return rating >= Math.log((double) Math.max(1, rivals) * factors / LEVEL);
  }

  /**
   * Returns how unlikely it is that as many members are among rows drawn at random. The tail of the
   * hypergeometric distribution is bounded from above by a geometric series.
   */
  private double evidence(int factorSize, int fitting, int members) {
    if ((long) members * rows <= (long) fitting * factorSize) {
      return 0;
    }
    double exactly =
        logChoose(factorSize, members)
            + logChoose(rows - factorSize, fitting - members)
            - logChoose(rows, fitting);
    double decay =
        (factorSize - members)
            / (members + 1.0)
            * (fitting - members)
            / (rows - factorSize - fitting + members + 1.0);
    return Math.max(0, Math.log(1 - decay) - exactly);
  }

  private double logChoose(int n, int k) {
    return logFactorials[n] - logFactorials[k] - logFactorials[n - k];
  }
}
