package org.boolfactor.run;

/**
 * How well factors predict cells that were hidden from them.
 *
 * @param cells the number of hidden cells
 * @param accuracy the share of them that the factors predict
 * @param baselineAccuracy the share that each column's visible majority predicts
 */
public record HoldoutScore(long cells, double accuracy, double baselineAccuracy) {}
