/** The job for {@code spark-submit}: its options, its input and what it prints. */
@NullMarked
package org.boolfactor.spark.command;

import org.jspecify.annotations.NullMarked;
