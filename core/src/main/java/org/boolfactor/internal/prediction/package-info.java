/** Base rates, and how well they and the factors predict cells that were left out. */
@NullMarked
package org.boolfactor.internal.prediction;

import org.jspecify.annotations.NullMarked;
