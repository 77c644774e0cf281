/** The streams of a command, and text made fit for them. */
@NullMarked
package org.boolfactor.cli.internal.terminal;

import org.jspecify.annotations.NullMarked;
