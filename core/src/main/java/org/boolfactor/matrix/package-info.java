/** The data to explain, the factors that explain it, and how well they do. */
@NullMarked
package org.boolfactor.matrix;

import org.jspecify.annotations.NullMarked;
