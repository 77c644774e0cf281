package org.boolfactor.internal.presolve;

import java.util.BitSet;

/**
 * What one presolve rule decides. The sets in neither part are dropped.
 *
 * @param free the sets that stay undecided
 * @param taken the sets that are chosen
 */
record Fixing(BitSet free, BitSet taken) {}
