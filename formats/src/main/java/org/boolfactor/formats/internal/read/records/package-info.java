/** Splits text into records of fields, and rewrites other kinds of text so that it can be split. */
@NullMarked
package org.boolfactor.formats.internal.read.records;

import org.jspecify.annotations.NullMarked;
