/** Backends side by side, as a table, a CSV file and a page. */
@NullMarked
package org.boolfactor.formats.internal.comparison;

import org.jspecify.annotations.NullMarked;
