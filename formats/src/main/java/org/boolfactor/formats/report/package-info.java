/** The self-contained pages that show a result and a comparison of backends. */
@NullMarked
package org.boolfactor.formats.report;

import org.jspecify.annotations.NullMarked;
