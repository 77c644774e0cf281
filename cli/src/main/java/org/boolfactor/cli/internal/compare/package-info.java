/** The runs of {@code bmf compare}: whole jobs, or their recorded subproblems. */
@NullMarked
package org.boolfactor.cli.internal.compare;

import org.jspecify.annotations.NullMarked;
