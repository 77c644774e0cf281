/** The constants that steer the search. */
@NullMarked
package org.boolfactor.internal.tuning;

import org.jspecify.annotations.NullMarked;
