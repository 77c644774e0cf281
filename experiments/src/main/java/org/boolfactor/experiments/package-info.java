/** The paper's experiments and the benchmarks, each a subcommand of {@code experiments/run}. */
@NullMarked
package org.boolfactor.experiments;

import org.jspecify.annotations.NullMarked;
