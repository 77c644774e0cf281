/** Finds the likely cause of a refusal or of a doubtful reading, and the options that mend it. */
@NullMarked
package org.boolfactor.formats.internal.read.advice;

import org.jspecify.annotations.NullMarked;
