/** Boolean matrix factorization. Start at {@link org.boolfactor.Factorizer}. */
@NullMarked
package org.boolfactor;

import org.jspecify.annotations.NullMarked;
