/** Says which records are data, and which of their fields are labels, values or attributes. */
@NullMarked
package org.boolfactor.formats.internal.read.fields;

import org.jspecify.annotations.NullMarked;
