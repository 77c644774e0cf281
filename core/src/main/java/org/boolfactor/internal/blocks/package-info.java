/** Factors that change one bit at a time: the state that local search works on. */
@NullMarked
package org.boolfactor.internal.blocks;

import org.jspecify.annotations.NullMarked;
