/** An input's bytes, unpacked and decoded, with the options and what the user is told. */
@NullMarked
package org.boolfactor.formats.internal.read.file;

import org.jspecify.annotations.NullMarked;
