package org.boolfactor.spark;

import java.util.List;
import java.util.Set;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.boolfactor.backend.BackendUnavailableException;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.run.Settings;

/**
 * Factorizes a matrix on a Spark cluster. Immutable.
 *
 * <pre>{@code
 * SparkResult result = SparkFactorizer.on(spark).factorize(pairs, 20, Settings.defaults());
 * result.rowFactors().write().parquet("roles");
 * }</pre>
 *
 * <p>The limit on time counts from when the data is loaded and the executors are up. The limit on
 * starts is shared out among the tasks; with it and no limit on time, a seed gives the same factors
 * on any cluster, whatever executors are lost. The number of threads is the driver's alone.
 */
public final class SparkFactorizer {
  private static final Set<String> OR_TOOLS = Set.of("cpsat", "scip");

  private final SparkSession session;
  private final JavaSparkContext spark;
  private final Mode mode;

  private SparkFactorizer(SparkSession session, Mode mode) {
    this.session = session;
    this.spark = JavaSparkContext.fromSparkContext(session.sparkContext());
    this.mode = mode;
  }

  /** Returns a factorizer that runs its jobs in a session and picks the mode by size. */
  public static SparkFactorizer on(SparkSession session) {
    return new SparkFactorizer(session, Mode.AUTO);
  }

  /** Returns a factorizer that works in the given mode. */
  public SparkFactorizer withMode(Mode mode) {
    return new SparkFactorizer(session, mode);
  }

  /**
   * Factorizes the 0/1 matrix whose ones are listed. A pair may be listed more than once.
   *
   * @param pairs two fields, the row and then the column, each an integer or a string; they are
   *     read twice, so cache them if they are costly or random
   * @throws IllegalArgumentException if the request or the pairs make no sense
   * @throws BackendUnavailableException if the backend cannot run
   */
  public SparkResult factorize(Dataset<Row> pairs, int rank, Settings settings) {
    check(rank, settings);
    try {
      spark.setCallSite("Reading the pairs");
      SpreadMatrix x = Pairs.spread(spark, pairs);
      Outcome outcome =
          mode.broadcasts(x.entries())
              ? search(x.collect(), rank, settings)
              : new PartitionedSearch(spark, x, rank, settings).run();
      StructField[] fields = pairs.schema().fields();
      return new SparkResult(session, outcome, fields[0].dataType(), fields[1].dataType());
    } finally {
      spark.clearCallSite();
    }
  }

  /**
   * Factorizes a matrix that the driver holds, which may have missing cells and values between 0
   * and 1. It throws as {@link #factorize(Dataset, int, Settings)} does.
   */
  public SparkResult factorize(Matrix x, int rank, Settings settings) {
    check(rank, settings);
    try {
      spark.setCallSite("Spreading the rows");
      Outcome outcome =
          mode.broadcasts(x.firstEntry(x.rows()))
              ? search(x, rank, settings)
              : new PartitionedSearch(spark, SpreadMatrix.of(spark, x), rank, settings).run();
      return new SparkResult(session, outcome, DataTypes.StringType, DataTypes.StringType);
    } finally {
      spark.clearCallSite();
    }
  }

  private Outcome search(Matrix x, int rank, Settings settings) {
    return new Outcome.Whole(x, new SeededSearch(spark, x, rank, settings).run());
  }

  /** Fails on the driver, before any data is read, where every task would fail. */
  private static void check(int rank, Settings settings) {
    if (settings.start().isPresent() || settings.prove()) {
      throw new IllegalArgumentException(
          "A start or a proof cannot be asked for on Spark: leave it out, or use one process.");
    }
    String backend = settings.backend();
    if (OR_TOOLS.contains(backend) && !Tasks.FACTORIZER.backends().names().contains(backend)) {
      throw new BackendUnavailableException(
          "Backend %s is unavailable. This jar leaves out OR-Tools and its native code: submit the one that `mvn package -Portools` builds."
              .formatted(backend));
    }
    // The smallest job there is, so that core judges the rank and the backend in its own words.
    Tasks.FACTORIZER.combine(Matrix.builder().build(1, 1), rank, List.of(), settings);
  }
}
