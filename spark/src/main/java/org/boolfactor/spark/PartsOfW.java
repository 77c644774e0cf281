package org.boolfactor.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.UUID;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/**
 * The lines of W.csv, which the executors sort and write to a folder of parts that closing removes.
 */
final class PartsOfW implements AutoCloseable {
  private final SparkSession session;
  private final Path folder;
  private final FileSystem files;

  PartsOfW(SparkSession session, URI parent) throws IOException {
    this.session = session;
    folder = new Path(new Path(parent), ".bmf-parts-" + UUID.randomUUID());
    files = folder.getFileSystem(session.sparkContext().hadoopConfiguration());
    files.mkdirs(folder);
  }

  void write(JavaRDD<SolvedBlock> blocks) {
    URI place = files.makeQualified(folder).toUri();
    JavaRDD<Row> lines =
        blocks.flatMap(
            block -> {
              checkShared(place);
              return block.lines();
            });
    session
        .createDataFrame(lines, StructType.fromDDL("position BIGINT, line STRING"))
        .orderBy("position", "line")
        .select("line")
        .write()
        .mode("append")
        .option("compression", "none")
        .text(folder.toString());
  }

  /** Copies the parts in their order, a buffer at a time. */
  void copyTo(OutputStream out) throws IOException {
    FileStatus[] parts = files.listStatus(folder, part -> part.getName().startsWith("part-"));
    Arrays.sort(parts);
    for (FileStatus part : parts) {
      try (InputStream in = files.open(part.getPath())) {
        in.transferTo(out);
      }
    }
  }

  @Override
  public void close() throws IOException {
    files.delete(folder, true);
  }

  /** Parts written to an executor's own disk would be missing from W.csv without a word. */
  private static void checkShared(URI place) {
    if ("file".equals(place.getScheme()) && !Files.isDirectory(java.nio.file.Path.of(place))) {
      throw new IllegalArgumentException(
          "An executor cannot see "
              + place
              + ": give --work-dir a folder that all machines share.");
    }
  }
}
