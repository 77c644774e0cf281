/** The rules of a problem as the constraints of 0/1 programs. */
@NullMarked
package org.boolfactor.internal.rules;

import org.jspecify.annotations.NullMarked;
