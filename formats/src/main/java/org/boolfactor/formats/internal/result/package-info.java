/** The files of a result: their names and contents, and how a folder of them is replaced safely. */
@NullMarked
package org.boolfactor.formats.internal.result;

import org.jspecify.annotations.NullMarked;
