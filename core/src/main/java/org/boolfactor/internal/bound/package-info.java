/** Certified lower bounds on the cost at a given rank. */
@NullMarked
package org.boolfactor.internal.bound;

import org.jspecify.annotations.NullMarked;
