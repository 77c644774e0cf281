/** What a result means: its exceptions, whom each factor describes, and how two results differ. */
@NullMarked
package org.boolfactor.explain;

import org.jspecify.annotations.NullMarked;
