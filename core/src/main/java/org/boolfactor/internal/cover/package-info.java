/**
 * The cheapest factors that cover the ones of a matrix and no zero, under rules. Start at {@link
 * org.boolfactor.internal.cover.CoverJob}. This package says which method runs when, and its
 * subpackages hold the methods.
 */
@NullMarked
package org.boolfactor.internal.cover;

import org.jspecify.annotations.NullMarked;
