/** How sure a result is: the probabilities of its memberships and cells. */
@NullMarked
package org.boolfactor.uncertainty;

import org.jspecify.annotations.NullMarked;
