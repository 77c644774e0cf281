/**
 * The presolve, the local searches and the work limit of {@code greedy}. The backend {@code exact}
 * starts its proofs from them. Not part of the API.
 */
@NullMarked
package org.boolfactor.backend.heuristic.internal;

import org.jspecify.annotations.NullMarked;
