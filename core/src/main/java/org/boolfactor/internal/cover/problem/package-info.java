/**
 * What a cover is asked to do, the rectangles that it is made of, and the best cover and bound so
 * far.
 */
@NullMarked
package org.boolfactor.internal.cover.problem;

import org.jspecify.annotations.NullMarked;
