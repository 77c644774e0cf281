/**
 * Searches that add and remove memberships within the rules: one lowers the rank, and one the
 * memberships.
 */
@NullMarked
package org.boolfactor.internal.cover.localsearch;

import org.jspecify.annotations.NullMarked;
