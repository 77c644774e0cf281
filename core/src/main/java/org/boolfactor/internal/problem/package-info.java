/** What is wanted: a cost for each cell, a cost for each membership, and rules. */
@NullMarked
package org.boolfactor.internal.problem;

import org.jspecify.annotations.NullMarked;
