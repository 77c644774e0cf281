/**
 * Reads matrices from the files people hold; start at {@link
 * org.boolfactor.formats.read.MatrixFiles}.
 *
 * <p>A reading goes from {@code Source} (the bytes) through {@code Detection} (which format) to one
 * reader per format, which streams its values into {@code Cells}. What is guessed is guessed from a
 * sample and noted; the reader then holds every line to that guess, so a wrong one is an error.
 */
@NullMarked
package org.boolfactor.formats.read;

import org.jspecify.annotations.NullMarked;
