/** Reading matrices, writing and reading results, and the report. */
@NullMarked
package org.boolfactor.formats;

import org.jspecify.annotations.NullMarked;
