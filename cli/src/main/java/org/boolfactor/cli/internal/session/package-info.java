/** What a command runs in: its interruption, the watch over a search, and how it ends. */
@NullMarked
package org.boolfactor.cli.internal.session;

import org.jspecify.annotations.NullMarked;
