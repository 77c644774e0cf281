/** Reads the formats that state their own layout. */
@NullMarked
package org.boolfactor.formats.internal.read.declared;

import org.jspecify.annotations.NullMarked;
