package org.boolfactor.options.internal;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.boolfactor.formats.read.Format;
import org.boolfactor.formats.read.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a matrix file is read. */
public final class ReadingOptions {
  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "One of ${COMPLETION-CANDIDATES}. Default: by extension and content.")
  @Nullable Format format;

  @Option(
      names = "--variable",
      paramLabel = "NAME",
      description = "The variable of a .mat, array of an .npz or sheet of an .xlsx.")
  @Nullable String variable;

  @Option(
      names = "--threshold",
      paramLabel = "T",
      description = "Read values above T as 1 and the others as 0.")
  @Nullable Double threshold;

  @Option(
      names = "--scale",
      paramLabel = "HOW",
      description = "column-max divides each column by its largest value.")
  ReadOptions.Scale scale = ReadOptions.Scale.NONE;

  @Option(names = "--one-hot", description = "Make a column for each category.")
  boolean oneHot;

  @Option(
      names = "--drop-columns",
      paramLabel = "A",
      split = ",",
      description = "Leave out columns, by label or by position from 1.")
  List<String> droppedColumns = new ArrayList<>();

  @Option(names = "--transpose", description = "Exchange rows and columns.")
  boolean transpose;

  @Option(
      names = "--header",
      negatable = true,
      description = "Whether there is a header line. Default: detected.")
  @Nullable Boolean header;

  @Option(
      names = "--row-labels",
      negatable = true,
      description = "Whether lines start with a label. Default: detected.")
  @Nullable Boolean rowLabels;

  @Option(
      names = "--empty",
      paramLabel = "WHAT",
      description = "What an empty cell is: zero or missing.")
  ReadOptions.@Nullable Empty empty;

  @Option(
      names = "--delimiter",
      paramLabel = "C",
      description = "The character between cells, or tab or space.")
  @Nullable String delimiter;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of a text file. Default: detected.")
  @Nullable Charset encoding;

  public boolean isOneHot() {
    return oneHot;
  }

  public ReadOptions.Scale scale() {
    return scale;
  }

  /** Returns the options in the terms of the readers. */
  public ReadOptions get() {
    ReadOptions options =
        ReadOptions.defaults()
            .withScale(scale)
            .withOneHot(oneHot)
            .withDroppedColumns(droppedColumns)
            .withTranspose(transpose);
    options = format == null ? options : options.withFormat(format);
    options = variable == null ? options : options.withVariable(variable);
    options = threshold == null ? options : options.withThreshold(threshold);
    options = header == null ? options : options.withHeader(header);
    options = rowLabels == null ? options : options.withRowLabels(rowLabels);
    options = empty == null ? options : options.withEmpty(empty);
    options = delimiter == null ? options : options.withDelimiter(delimiter);
    return encoding == null ? options : options.withEncoding(encoding);
  }
}
