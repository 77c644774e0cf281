package org.boolfactor.uncertainty;

/**
 * How the sampling went.
 *
 * @param count the number of chains
 * @param pooled those whose samples count; the others were stuck at a poorer explanation
 * @param sweeps the sweeps of all chains together, each of which draws every membership once
 * @param agree whether at least half of the chains were pooled, and those give the cells about the
 *     same probabilities; if not, the probabilities are rough
 */
public record Chains(int count, int pooled, long sweeps, boolean agree) {}
