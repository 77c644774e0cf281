package org.boolfactor.run;

import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Fit;

/**
 * Factors, how good they are, and how they were made.
 *
 * @param factors the factors, largest first
 * @param fit their error, recounted from the matrix
 * @param lowerBound a cost that no factors of this rank are below; for an exact cover, a rank that
 *     no exact cover is below
 * @param optimal whether the lower bound is proven to be met
 * @param log how the run went
 */
public record Result(Factors factors, Fit fit, double lowerBound, boolean optimal, RunLog log) {}
