/** How many factors a matrix calls for: the curve of error against rank, and its best point. */
@NullMarked
package org.boolfactor.internal.rank;

import org.jspecify.annotations.NullMarked;
