/**
 * The {@code bmf} command. It starts at {@link org.boolfactor.cli.Main}, with a class a command.
 */
@NullMarked
package org.boolfactor.cli;

import org.jspecify.annotations.NullMarked;
