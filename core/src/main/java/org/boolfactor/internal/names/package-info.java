/** How factors are called in results and messages. */
@NullMarked
package org.boolfactor.internal.names;

import org.jspecify.annotations.NullMarked;
