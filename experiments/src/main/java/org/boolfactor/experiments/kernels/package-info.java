/**
 * JMH benchmarks of the pure-Java backends' kernels. In each class, the method {@code plain} is the
 * obvious loop for the same answer.
 */
@NullMarked
package org.boolfactor.experiments.kernels;

import org.jspecify.annotations.NullMarked;
