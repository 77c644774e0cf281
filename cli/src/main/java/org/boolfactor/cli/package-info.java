/**
 * The {@code bmf} command. It starts at {@link org.boolfactor.cli.Main}, and has a class for each
 * command. What the commands share is in {@code internal}.
 */
@NullMarked
package org.boolfactor.cli;

import org.jspecify.annotations.NullMarked;
