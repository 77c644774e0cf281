package org.boolfactor.experiments.reading;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.boolfactor.Factorizer;
import org.boolfactor.experiments.harness.Experiment;
import org.boolfactor.experiments.harness.FreshJvm;
import org.boolfactor.experiments.harness.Table;
import org.boolfactor.formats.read.MatrixFiles;
import org.boolfactor.formats.read.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** How long large files take to read, from the start of a JVM to its end. */
@Command(name = "reading", description = "Time to read a large table, many pairs and a long table.")
public final class ReadingTimes extends Experiment {
  private static final int COLUMNS = 1000;
  private static final int PAIRS_PER_ROW = 20;
  private static final double TABLE_DENSITY = 0.3;
  private static final String REVIEW_HEADER = "user,name,department,system,permission,granted\n";

  @Option(names = "--megabytes", description = "The size of the table. Default: 100; quick: 1.")
  private @Nullable Integer megabytes;

  @Option(
      names = "--pairs",
      description =
          "The pairs, and the records of the long table. Default: 20 million; quick: 100,000.")
  private @Nullable Integer pairs;

  @Option(names = "--heap", description = "The reading JVM's heap. Default: 2g.")
  private String heap = "2g";

  @Override
  protected Table measure(Factorizer factorizer) throws IOException {
    Table table =
        new Table("Reading with a heap of " + heap, "file", "MB", "ones", "seconds with JVM start");
    SplittableRandom random = new SplittableRandom(settings().seed());
    Path file = Files.createTempFile("boolfactor-", ".csv");
    try {
      time(table, "table", file, writeTable(file, budget(megabytes, 100, 1), random));
      int count = budget(pairs, 20_000_000, 100_000);
      time(
          table,
          "shuffled pairs",
          file,
          writePairs(file, count, random, "", (row, column) -> row + "," + column));
      long ones = writePairs(file, count, random, REVIEW_HEADER, ReadingTimes::reviewRecord);
      time(table, "long table, 6 fields", file, ones, "user", "permission");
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

  private static String reviewRecord(int row, int column) {
    return "u"
        + row
        + ",Person "
        + row
        + ",dept"
        + row % 40
        + ",app"
        + column % 25
        + ",perm"
        + column
        + ",2024-03-1"
        + column % 10;
  }

  /** Writes random pairs in no order, and returns the number of different ones. */
  private static long writePairs(
      Path file,
      int count,
      SplittableRandom random,
      String header,
      BiFunction<Integer, Integer, String> record)
      throws IOException {
    int rows = Math.max(1, count / PAIRS_PER_ROW);
    BitSet[] columns = new BitSet[COLUMNS];
    Arrays.setAll(columns, column -> new BitSet(rows));
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(header);
      for (int pair = 0; pair < count; pair++) {
        int row = random.nextInt(rows);
        int column = random.nextInt(COLUMNS);
        columns[column].set(row);
        out.write(record.apply(row, column) + "\n");
      }
    }
    return Arrays.stream(columns).mapToLong(BitSet::cardinality).sum();
  }

  private void time(Table table, String name, Path file, long ones, String... fields)
      throws IOException {
    List<String> arguments = new ArrayList<>(List.of(file.toString()));
    arguments.addAll(List.of(fields));
    long start = System.nanoTime();
    Process reader =
        FreshJvm.running(CountOnes.class, List.of("-Xmx" + heap), arguments)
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

  /** What the timed JVM runs, on a file and perhaps its row and column field. */
  static final class CountOnes {
    private CountOnes() {}

    public static void main(String[] args) {
      ReadOptions options = ReadOptions.defaults();
      if (args.length > 1) {
        options = options.withRowFields(List.of(args[1])).withColumnFields(List.of(args[2]));
      }
      System.out.println(MatrixFiles.read(Path.of(args[0]), options).matrix().ones());
    }
  }
}
