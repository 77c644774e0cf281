/** Runs several chains after a search, and pools their samples. */
@NullMarked
package org.boolfactor.internal.posterior;

import org.jspecify.annotations.NullMarked;
