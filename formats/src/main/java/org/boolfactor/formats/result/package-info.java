/** Writing results and matrices, and reading results back. */
@NullMarked
package org.boolfactor.formats.result;

import org.jspecify.annotations.NullMarked;
