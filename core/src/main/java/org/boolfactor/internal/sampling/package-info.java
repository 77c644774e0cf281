/** One Markov chain over W, H, the densities of the factors and the noise rates. */
@NullMarked
package org.boolfactor.internal.sampling;

import org.jspecify.annotations.NullMarked;
