/** What every experiment shares: its options, its table, and ways to run a job. */
@NullMarked
package org.boolfactor.experiments.harness;

import org.jspecify.annotations.NullMarked;
