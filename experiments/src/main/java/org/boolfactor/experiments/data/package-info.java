/** The public matrices, the figures published for them, and the options that pick among them. */
@NullMarked
package org.boolfactor.experiments.data;

import org.jspecify.annotations.NullMarked;
