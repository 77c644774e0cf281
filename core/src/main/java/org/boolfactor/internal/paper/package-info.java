/**
 * The method of Kolomvakis, Vandaele and Gillis, "Algorithms for Boolean matrix factorization using
 * integer programming" (2023).
 */
@NullMarked
package org.boolfactor.internal.paper;

import org.jspecify.annotations.NullMarked;
