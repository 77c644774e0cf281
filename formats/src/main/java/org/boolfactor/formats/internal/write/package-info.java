/** Matrices as the bytes of a file, in each format that is written. */
@NullMarked
package org.boolfactor.formats.internal.write;

import org.jspecify.annotations.NullMarked;
