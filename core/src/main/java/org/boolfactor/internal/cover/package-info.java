/** The fewest factors that reproduce a matrix exactly. */
@NullMarked
package org.boolfactor.internal.cover;

import org.jspecify.annotations.NullMarked;
