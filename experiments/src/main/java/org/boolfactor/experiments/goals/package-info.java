/** Boards of jobs that each have one figure to reach: high ranks and role mining. */
@NullMarked
package org.boolfactor.experiments.goals;

import org.jspecify.annotations.NullMarked;
