/** The backends {@code cpsat} and {@code scip}, on Google's OR-Tools. */
@NullMarked
package org.boolfactor.backend.ortools;

import org.jspecify.annotations.NullMarked;
