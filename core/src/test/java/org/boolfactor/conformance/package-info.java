/** The tests that every backend passes, with the random problems and the brute force they use. */
@NullMarked
package org.boolfactor.conformance;

import org.jspecify.annotations.NullMarked;
