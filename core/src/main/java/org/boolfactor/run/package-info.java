/** What a run is told, what it tells while it goes, and what it gives back. */
@NullMarked
package org.boolfactor.run;

import org.jspecify.annotations.NullMarked;
