/** The {@code greedy} backend: a greedy start, then bit flips and swaps, in pure Java. */
@NullMarked
package org.boolfactor.backend.heuristic;

import org.jspecify.annotations.NullMarked;
