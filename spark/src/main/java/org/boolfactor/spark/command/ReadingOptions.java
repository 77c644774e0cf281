package org.boolfactor.spark.command;

import java.nio.charset.Charset;
import java.util.List;
import org.boolfactor.formats.read.Format;
import org.boolfactor.formats.read.ReadOptions;
import picocli.CommandLine.Option;

/** The options that say how the input is read. */
final class ReadingOptions {
  private ReadOptions options = ReadOptions.defaults();
  private boolean suitExecutors = true;

  ReadOptions get() {
    return options;
  }

  /** Returns whether Spark's own readers can do all that was asked. */
  boolean suitExecutors() {
    return suitExecutors;
  }

  @Option(names = "--format", paramLabel = "NAME", description = "${COMPLETION-CANDIDATES}.")
  void format(Format format) {
    options = options.withFormat(format);
    suitExecutors &= format == Format.PAIRS;
  }

  @Option(names = "--header", negatable = true, description = "Whether line 1 is a header.")
  void header(boolean header) {
    options = options.withHeader(header);
  }

  @Option(names = "--row-labels", negatable = true, description = "Whether rows have labels.")
  void rowLabels(boolean labels) {
    onDriver(options.withRowLabels(labels));
  }

  @Option(names = "--variable", paramLabel = "NAME", description = "The array or sheet to read.")
  void variable(String name) {
    onDriver(options.withVariable(name));
  }

  @Option(names = "--threshold", paramLabel = "T", description = "Read values above T as 1.")
  void threshold(double threshold) {
    onDriver(options.withThreshold(threshold));
  }

  @Option(names = "--scale", paramLabel = "HOW", description = "column-max divides by it.")
  void scale(ReadOptions.Scale scale) {
    onDriver(options.withScale(scale));
  }

  @Option(names = "--empty", paramLabel = "AS", description = "Empty cells: zero or missing.")
  void empty(ReadOptions.Empty empty) {
    onDriver(options.withEmpty(empty));
  }

  @Option(names = "--encoding", paramLabel = "NAME", description = "The text's character set.")
  void encoding(Charset encoding) {
    onDriver(options.withEncoding(encoding));
  }

  @Option(names = "--delimiter", paramLabel = "C", description = "What separates the cells.")
  void delimiter(String delimiter) {
    onDriver(options.withDelimiter(delimiter));
  }

  @Option(names = "--one-hot", description = "Make a column of each category.")
  void oneHot(boolean oneHot) {
    onDriver(options.withOneHot(oneHot));
  }

  @Option(names = "--drop-columns", split = ",", paramLabel = "NAME", description = "Leave out.")
  void dropColumns(List<String> columns) {
    onDriver(options.withDroppedColumns(columns));
  }

  @Option(names = "--transpose", description = "Exchange rows and columns.")
  void transpose(boolean transpose) {
    onDriver(options.withTranspose(transpose));
  }

  private void onDriver(ReadOptions changed) {
    options = changed;
    suitExecutors = false;
  }
}
