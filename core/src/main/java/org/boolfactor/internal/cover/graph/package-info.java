/**
 * Covers without rules, as a problem on a graph whose vertices are the ones. Two are adjacent if
 * they fit in one factor. A cover is then a partition into cliques, here called groups, and a
 * fooling set is an independent set.
 */
@NullMarked
package org.boolfactor.internal.cover.graph;

import org.jspecify.annotations.NullMarked;
