/** Rules that factors must obey, beyond explaining the matrix. */
@NullMarked
package org.boolfactor.rules;

import org.jspecify.annotations.NullMarked;
