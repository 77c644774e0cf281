/**
 * Boolean matrix factorization on Apache Spark. Start at {@link
 * org.boolfactor.spark.SparkFactorizer}.
 *
 * <p>Spark's Kryo cannot write records, so each record that is an element of a data set names
 * Java's serialization as its own.
 */
@NullMarked
package org.boolfactor.spark;

import org.jspecify.annotations.NullMarked;
