/** The self-contained page that shows a result, with a class for each of its sections. */
@NullMarked
package org.boolfactor.formats.internal.report;

import org.jspecify.annotations.NullMarked;
