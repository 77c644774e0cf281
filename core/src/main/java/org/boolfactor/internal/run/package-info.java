/** What every algorithm works with: the deadline, the threads, the starts and the best so far. */
@NullMarked
package org.boolfactor.internal.run;

import org.jspecify.annotations.NullMarked;
