/** The default algorithm: local search from a greedy start, with a pool that is recombined. */
@NullMarked
package org.boolfactor.internal.search;

import org.jspecify.annotations.NullMarked;
