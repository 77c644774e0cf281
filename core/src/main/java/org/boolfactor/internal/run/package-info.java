/**
 * What every algorithm works with: the costs to lower, the limits, the threads, the best so far.
 */
@NullMarked
package org.boolfactor.internal.run;

import org.jspecify.annotations.NullMarked;
