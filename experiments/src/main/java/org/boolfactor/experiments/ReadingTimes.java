package org.boolfactor.experiments;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.boolfactor.Factorizer;
import org.boolfactor.formats.read.MatrixFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** How long large files take to read, from the start of a JVM to its end. */
@Command(name = "reading", description = "Time to read a large table and many pairs.")
final class ReadingTimes extends Experiment {
  private static final int COLUMNS = 1000;
  private static final int PAIRS_PER_ROW = 20;
  private static final double TABLE_DENSITY = 0.3;

  @Option(names = "--megabytes", description = "The size of the table. Default: 100; quick: 1.")
  private @Nullable Integer megabytes;

  @Option(names = "--pairs", description = "Default: 20 million; quick: 100,000.")
  private @Nullable Integer pairs;

  @Option(names = "--heap", description = "The reading JVM's heap. Default: 2g.")
  private String heap = "2g";

  @Override
  Table measure(Factorizer factorizer) throws IOException {
    Table table =
        new Table("Reading with a heap of " + heap, "file", "MB", "ones", "seconds with JVM start");
    SplittableRandom random = new SplittableRandom(settings().seed());
    Path file = Files.createTempFile("boolfactor-", ".csv");
    try {
      time(table, "table", file, writeTable(file, budget(megabytes, 100, 1), random));
      time(
          table,
          "shuffled pairs",
          file,
          writePairs(file, budget(pairs, 20_000_000, 100_000), random));
    } finally {
      Files.delete(file);
    }
    return table;
  }

  /** Writes random 0s and 1s, and returns the number of ones. */
  private static long writeTable(Path file, int megabytes, SplittableRandom random)
      throws IOException {
    long ones = 0;
    char[] line = ("0,".repeat(COLUMNS - 1) + "0\n").toCharArray();
    try (Writer out = Files.newBufferedWriter(file)) {
      for (long size = 0; size < megabytes * 1_000_000L; size += line.length) {
        for (int at = 0; at < line.length; at += 2) {
          line[at] = random.nextDouble() < TABLE_DENSITY ? '1' : '0';
          ones += line[at] - '0';
        }
        out.write(line);
      }
    }
    return ones;
  }

  /** Writes random pairs in no order, and returns the number of different ones. */
  private static long writePairs(Path file, int count, SplittableRandom random) throws IOException {
    int rows = Math.max(1, count / PAIRS_PER_ROW);
    BitSet[] columns = new BitSet[COLUMNS];
    Arrays.setAll(columns, column -> new BitSet(rows));
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int pair = 0; pair < count; pair++) {
        int row = random.nextInt(rows);
        int column = random.nextInt(COLUMNS);
        columns[column].set(row);
        out.write(row + "," + column + "\n");
      }
    }
    return Arrays.stream(columns).mapToLong(BitSet::cardinality).sum();
  }

  private void time(Table table, String name, Path file, long ones) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    long start = System.nanoTime();
    Process reader =
        new ProcessBuilder(
                java, "-Xmx" + heap, "-cp", classPath, CountOnes.class.getName(), file.toString())
            .redirectErrorStream(true)
            .start();
    try (InputStream output = reader.getInputStream()) {
      String answer = new String(output.readAllBytes(), StandardCharsets.UTF_8).strip();
      Duration taken = Duration.ofNanos(System.nanoTime() - start);
      if (answer.lines().noneMatch(Long.toString(ones)::equals)) {
        throw new IOException("The " + name + " should give " + ones + " ones, not: " + answer);
      }
      record(table, name, Files.size(file) / 1e6, ones, taken);
    }
  }

  /** What the timed JVM runs. */
  static final class CountOnes {
    private CountOnes() {}

    public static void main(String[] args) {
      System.out.println(MatrixFiles.read(Path.of(args[0])).ones());
    }
  }
}
