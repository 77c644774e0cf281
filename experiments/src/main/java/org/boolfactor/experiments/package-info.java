/**
 * The command {@code experiments/run}. An experiment is a subclass of {@code harness.Experiment}
 * that returns a table. It lives in the package of its topic, and is listed in {@code Experiments}.
 */
@NullMarked
package org.boolfactor.experiments;

import org.jspecify.annotations.NullMarked;
