/** The problems that a backend is asked to solve, and its answers. All arithmetic is integer. */
@NullMarked
package org.boolfactor.program;

import org.jspecify.annotations.NullMarked;
