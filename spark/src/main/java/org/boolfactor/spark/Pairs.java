package org.boolfactor.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.monotonically_increasing_id;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import scala.Tuple2;

/**
 * Turns (row, column) pairs into blocks of rows. Each task packs its pairs by block before the one
 * shuffle, so arrays travel and single pairs do not.
 */
final class Pairs {
  private static final int PAIRS_PER_CHUNK = 1 << 21;
  private static final Pattern ID = Pattern.compile("\\d{1,18}");
  private static final long FIRST_NAME = 1L << 62;
  private static final Set<DataType> ID_TYPES =
      Set.of(DataTypes.ByteType, DataTypes.ShortType, DataTypes.IntegerType, DataTypes.LongType);

  private Pairs() {}

  /** Returns the matrix, with rows and columns in the order that {@code bmf} gives them. */
  static SpreadMatrix spread(JavaSparkContext spark, Dataset<Row> given) {
    check(given.schema());
    Dataset<Row> pairs =
        given.toDF("row", "column").withColumn("position", monotonically_increasing_id());
    List<Row> columns =
        new ArrayList<>(
            pairs
                .groupBy("column")
                .agg(min("position"), count("position"), count(col("row")))
                .collectAsList());
    if (columns.isEmpty()) {
      throw new IllegalArgumentException("There are no pairs: give at least one.");
    }
    columns.sort(
        Comparator.comparingLong(
                (Row column) -> position(String.valueOf(column.get(0)), column.getLong(1)))
            .thenComparingLong(column -> column.getLong(1)));
    Map<Object, Integer> indices = new HashMap<>();
    long entries = 0;
    for (Row column : columns) {
      if (column.isNullAt(0) || column.getLong(2) != column.getLong(3)) {
        throw new IllegalArgumentException(
            "A pair lacks its %s: fill it in, or drop such pairs."
                .formatted(column.isNullAt(0) ? "column" : "row, in column " + column.get(0)));
      }
      indices.put(column.get(0), indices.size());
      entries += column.getLong(2);
    }
    Broadcast<Map<Object, Integer>> shared = spark.broadcast(indices);
    int count = SpreadMatrix.blockCount(entries);
    JavaRDD<RowBlock> blocks =
        pairs
            .javaRDD()
            .mapPartitions(rest -> chunks(rest, shared.value(), count))
            .flatMapToPair(List::iterator)
            .groupByKey(SpreadMatrix.partitioner(spark, count))
            .values()
            .map(RowBlock::unite);
    List<String> labels = columns.stream().map(column -> column.get(0).toString()).toList();
    return new SpreadMatrix(blocks, labels, entries);
  }

  private static void check(StructType schema) {
    if (schema.size() != 2) {
      throw new IllegalArgumentException(
          "The pairs have the fields %s: select two, the row and then the column."
              .formatted(Arrays.toString(schema.fieldNames())));
    }
    for (StructField field : schema.fields()) {
      if (!ID_TYPES.contains(field.dataType()) && !(field.dataType() instanceof StringType)) {
        throw new IllegalArgumentException(
            "The field '%s' is of type %s: cast it to a string or an integer."
                .formatted(field.name(), field.dataType().simpleString()));
      }
    }
  }

  /** Packs a chunk at a time, so that a task's memory does not depend on its input's size. */
  private static Iterator<List<Tuple2<Integer, RowBlock>>> chunks(
      Iterator<Row> pairs, Map<Object, Integer> columns, int blocks) {
    return Stream.generate(() -> pack(pairs, columns, blocks))
        .takeWhile(chunk -> !chunk.isEmpty())
        .iterator();
  }

  private static List<Tuple2<Integer, RowBlock>> pack(
      Iterator<Row> pairs, Map<Object, Integer> columns, int blocks) {
    Map<Integer, RowBlock.Builder> builders = new HashMap<>();
    RowBlock.Builder builder = null;
    Object previous = null;
    int index = 0;
    for (int taken = 0; taken < PAIRS_PER_CHUNK && pairs.hasNext(); taken++) {
      Row pair = pairs.next();
      Object row = pair.get(0);
      Integer column = columns.get(pair.get(1));
      if (column == null) {
        throw new IllegalStateException(
            "The pairs changed between two readings: cache them or save them first.");
      }
      if (builder == null || !row.equals(previous)) {
        String label = row.toString();
        builder = builders.computeIfAbsent(blockOf(label, blocks), block -> new RowBlock.Builder());
        index = builder.row(label, label, position(label, pair.getLong(2)));
        previous = row;
      }
      builder.set(index, column);
    }
    return builders.entrySet().stream()
        .map(entry -> new Tuple2<>(entry.getKey(), entry.getValue().build(columns.size())))
        .toList();
  }

  /** Ids come in ascending order, and after them the names in the order in which they appear. */
  private static long position(String label, long appearance) {
    return ID.matcher(label).matches() ? Long.parseLong(label) : FIRST_NAME + appearance;
  }

  /** Fibonacci hashing, which also spreads ids that come in regular steps. */
  private static int blockOf(String row, int blocks) {
    return (int) ((Integer.toUnsignedLong(row.hashCode() * 0x9E3779B9) * blocks) >>> Integer.SIZE);
  }
}
