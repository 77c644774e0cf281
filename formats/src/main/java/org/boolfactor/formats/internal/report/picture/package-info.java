/** The picture of the matrix: its rows and columns in bands, and its cells by kind. */
@NullMarked
package org.boolfactor.formats.internal.report.picture;

import org.jspecify.annotations.NullMarked;
