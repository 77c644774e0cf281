/** The seam between the algorithms and the solvers: what a backend writes, and what it is told. */
@NullMarked
package org.boolfactor.backend;

import org.jspecify.annotations.NullMarked;
