/** The backend {@code gurobi}, on the user's own Gurobi jar and licence. */
@NullMarked
package org.boolfactor.backend.gurobi;

import org.jspecify.annotations.NullMarked;
