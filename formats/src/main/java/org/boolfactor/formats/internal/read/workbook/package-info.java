/** Turns a sheet of an .xlsx file into records. */
@NullMarked
package org.boolfactor.formats.internal.read.workbook;

import org.jspecify.annotations.NullMarked;
