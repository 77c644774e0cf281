/** Engines hold factors and price a change: several representations with one contract. */
@NullMarked
package org.boolfactor.internal.engine;

import org.jspecify.annotations.NullMarked;
