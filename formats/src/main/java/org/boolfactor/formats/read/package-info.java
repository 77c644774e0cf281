/**
 * Reads matrices from the files people hold; start at {@link
 * org.boolfactor.formats.read.MatrixFiles}.
 *
 * <p>A record has fields. The options say which fields to read and what their values mean, and what
 * they leave open is guessed from the first records and noted. Every record is then held to that.
 */
@NullMarked
package org.boolfactor.formats.read;

import org.jspecify.annotations.NullMarked;
