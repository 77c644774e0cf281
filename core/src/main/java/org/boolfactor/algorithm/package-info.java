/** The seam for algorithms and their starts: what a plug-in writes, and what it is given. */
@NullMarked
package org.boolfactor.algorithm;

import org.jspecify.annotations.NullMarked;
