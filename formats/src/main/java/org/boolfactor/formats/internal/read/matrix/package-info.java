/** Builds the matrix from records whose layout is known. Nothing is guessed here. */
@NullMarked
package org.boolfactor.formats.internal.read.matrix;

import org.jspecify.annotations.NullMarked;
