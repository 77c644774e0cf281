/** Makes coverage problems small before a general solver sees them. Not part of the API. */
@NullMarked
package org.boolfactor.internal.presolve;

import org.jspecify.annotations.NullMarked;
