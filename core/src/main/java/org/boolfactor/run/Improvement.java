package org.boolfactor.run;

import java.time.Duration;

/**
 * A new best result in a run.
 *
 * @param elapsed the time since the run began
 * @param rank its number of factors
 * @param cost its error, weighted if the costs of errors are unequal
 */
public record Improvement(Duration elapsed, int rank, double cost) {}
