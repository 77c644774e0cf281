/** What the readers and the writers must agree on. Not part of the API. */
@NullMarked
package org.boolfactor.formats.internal;

import org.jspecify.annotations.NullMarked;
