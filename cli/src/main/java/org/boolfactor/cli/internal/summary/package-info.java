/** What is printed of a result: its summary, and the look-up of a row, column or factor. */
@NullMarked
package org.boolfactor.cli.internal.summary;

import org.jspecify.annotations.NullMarked;
