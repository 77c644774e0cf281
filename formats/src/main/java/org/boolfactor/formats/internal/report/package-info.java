/**
 * The self-contained pages that show a result and a comparison of backends. Not part of the API.
 */
@NullMarked
package org.boolfactor.formats.internal.report;

import org.jspecify.annotations.NullMarked;
