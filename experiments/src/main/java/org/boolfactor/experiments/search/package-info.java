/** What the default search reaches: errors, ranks and bounds, and how it scales. */
@NullMarked
package org.boolfactor.experiments.search;

import org.jspecify.annotations.NullMarked;
