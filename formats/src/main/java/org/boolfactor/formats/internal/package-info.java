/** What the readers, the writers and the command share. Not part of the API. */
@NullMarked
package org.boolfactor.formats.internal;

import org.jspecify.annotations.NullMarked;
