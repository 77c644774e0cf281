/** What sampling adds to the search. */
@NullMarked
package org.boolfactor.experiments.uncertainty;

import org.jspecify.annotations.NullMarked;
