/** Lists the rectangles of a small problem, and has the backend choose among them. */
@NullMarked
package org.boolfactor.internal.cover.setcover;

import org.jspecify.annotations.NullMarked;
