/** The jobs of the public API, put together from the algorithms. */
@NullMarked
package org.boolfactor.internal.job;

import org.jspecify.annotations.NullMarked;
