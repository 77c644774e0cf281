/** Well-known greedy methods to compare with. They leave missing cells out of every count. */
@NullMarked
package org.boolfactor.experiments.baseline;

import org.jspecify.annotations.NullMarked;
