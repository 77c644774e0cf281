/**
 * Boolean matrix factorization on Apache Spark. Start at {@link
 * org.boolfactor.spark.SparkFactorizer}.
 */
@NullMarked
package org.boolfactor.spark;

import org.jspecify.annotations.NullMarked;
