/** Picks, from a file's first records, a default for each option that the user left open. */
@NullMarked
package org.boolfactor.formats.internal.read.guess;

import org.jspecify.annotations.NullMarked;
