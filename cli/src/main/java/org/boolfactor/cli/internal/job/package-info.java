/** The way from an input file through a search to the output files, and its options. */
@NullMarked
package org.boolfactor.cli.internal.job;

import org.jspecify.annotations.NullMarked;
