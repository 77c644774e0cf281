/** Gives the text of a field its meaning: one, zero, unknown, a number or a category. */
@NullMarked
package org.boolfactor.formats.internal.read.values;

import org.jspecify.annotations.NullMarked;
