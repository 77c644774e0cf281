/** Markup and charts, for the report and for the page of a comparison. */
@NullMarked
package org.boolfactor.formats.internal.html;

import org.jspecify.annotations.NullMarked;
