/**
 * What the pure-Java backends share: the reduction of coverage problems to small bit sets, local
 * search on those and on general programs, and the counting of effort. Not part of the API.
 */
@NullMarked
package org.boolfactor.internal.coverage;

import org.jspecify.annotations.NullMarked;
