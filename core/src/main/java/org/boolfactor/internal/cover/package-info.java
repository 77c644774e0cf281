/** The cheapest factors that cover the ones of a matrix and no zero, under rules. */
@NullMarked
package org.boolfactor.internal.cover;

import org.jspecify.annotations.NullMarked;
