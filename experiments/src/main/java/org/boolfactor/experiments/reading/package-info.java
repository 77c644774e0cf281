/** How fast large files are read. */
@NullMarked
package org.boolfactor.experiments.reading;

import org.jspecify.annotations.NullMarked;
