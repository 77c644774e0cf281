package org.boolfactor.internal.run;

import org.boolfactor.algorithm.FactorizationAlgorithm;
import org.boolfactor.algorithm.Initializer;

/**
 * The plug-ins that a job's settings name.
 *
 * @param algorithm what finds the factors
 * @param initializer where alternating optimization starts from
 */
public record Methods(FactorizationAlgorithm algorithm, Initializer initializer) {}
