package org.boolfactor.program;

import org.boolfactor.matrix.BitMatrix;

/**
 * A backend's answer to a {@link CoverageBatch}. A problem that it did not get to keeps its start.
 *
 * @param termination why it stopped; optimal only if every problem is proven
 * @param choices sets by problems
 * @param proven how many of the problems are proven optimal
 */
public record CoverageSolution(Termination termination, BitMatrix choices, int proven) {}
