/** The options that {@code bmf}, the Spark job and the experiments share, each defined once. */
@NullMarked
package org.boolfactor.options.internal;

import org.jspecify.annotations.NullMarked;
