package org.boolfactor.spark.command;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RemoteIterator;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.boolfactor.formats.InputException;
import org.boolfactor.formats.read.MatrixFiles;
import org.boolfactor.formats.read.ReadOptions;
import org.boolfactor.formats.read.Reading;

/**
 * The file or folder to factorize. The executors read Parquet, and CSV pairs that are large or in a
 * folder. The driver reads any other file as {@code bmf} does.
 */
final class Input {
  private static final long LARGEST_PAIRS_FOR_DRIVER = 32 << 20;
  private static final int HEAD_BYTES = 1 << 16;

  private final String name;
  private final ReadOptions options;
  private final boolean suitsExecutors;
  private final Configuration hadoop;

  Input(String name, ReadOptions options, boolean suitsExecutors, Configuration hadoop) {
    this.name = name;
    this.options = options;
    this.suitsExecutors = suitsExecutors;
    this.hadoop = hadoop;
  }

  /** Returns the pairs, if this is an input for the executors. */
  Optional<Dataset<Row>> pairs(SparkSession session, Consumer<String> notes) throws IOException {
    if (name.equals("-")
        || (isLocal() && !Files.isDirectory(local()) && !Files.isRegularFile(local()))) {
      return Optional.empty();
    }
    Path path = path();
    FileSystem files = path.getFileSystem(hadoop);
    FileStatus status;
    try {
      status = files.getFileStatus(path);
    } catch (FileNotFoundException e) {
      throw new InputException("There is no file or folder " + name + ": check the path.", e);
    }
    Path first = status.isDirectory() ? firstFile(files, status.getPath()) : path;
    String head = head(files, first);
    if (head.startsWith("PAR1")) {
      if (!suitsExecutors) {
        throw new InputException(
            name + " is Parquet, which is read as it is: leave out the options for reading.");
      }
      return Optional.of(session.read().parquet(path.toString()));
    }
    if (!status.isDirectory() && status.getLen() <= LARGEST_PAIRS_FOR_DRIVER) {
      return Optional.empty();
    }
    Optional<CsvPairs> csv =
        suitsExecutors ? CsvPairs.detect(head, name, options, notes) : Optional.empty();
    if (csv.isEmpty() && status.isDirectory()) {
      throw new InputException(
          first
              + " does not hold plain pairs: give a folder of Parquet or of CSV with a row and a column on each line, with --format pairs if need be.");
    }
    return csv.map(layout -> layout.load(session, path.toString()));
  }

  /** Reads the file on the driver. */
  Reading read() throws IOException {
    if (name.equals("-")) {
      return MatrixFiles.read(System.in, "standard input", options);
    }
    if (isLocal()) {
      return MatrixFiles.read(local(), options);
    }
    try (InputStream in = path().getFileSystem(hadoop).open(path())) {
      return MatrixFiles.read(in, name, options);
    }
  }

  private java.nio.file.Path local() {
    return java.nio.file.Path.of(name);
  }

  private boolean isLocal() {
    return Files.exists(local());
  }

  private Path path() {
    return isLocal() ? new Path(local().toUri()) : new Path(name);
  }

  /** Skips the files that Spark skips. */
  private Path firstFile(FileSystem files, Path folder) throws IOException {
    for (RemoteIterator<? extends FileStatus> all = files.listFiles(folder, true);
        all.hasNext(); ) {
      FileStatus file = all.next();
      if (file.getLen() > 0 && !file.getPath().getName().matches("[._].*")) {
        return file.getPath();
      }
    }
    throw new InputException(
        "The folder " + name + " holds no data: give one of Parquet or CSV files.");
  }

  private String head(FileSystem files, Path file) throws IOException {
    CompressionCodec codec = new CompressionCodecFactory(hadoop).getCodec(file);
    try (InputStream raw = files.open(file);
        InputStream in = codec == null ? raw : codec.createInputStream(raw)) {
      return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8);
    }
  }
}
