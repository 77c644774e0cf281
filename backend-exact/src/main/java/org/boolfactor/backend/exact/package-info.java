/** The {@code exact} backend: subset transforms and branch and bound, in pure Java. */
@NullMarked
package org.boolfactor.backend.exact;

import org.jspecify.annotations.NullMarked;
