package org.boolfactor.formats.read;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Immutable choices for reading a file. What is not chosen is worked out from the file. */
public final class ReadOptions {
  /** How values are brought into the range from 0 to 1. */
  public enum Scale {
    /** Values are used as they are. */
    NONE,
    /** Each column of the file is divided by its largest value. */
    COLUMN_MAX
  }

  /** What an empty cell of a table stands for. */
  public enum Empty {
    /** A zero. */
    ZERO,
    /** A cell that is not known. */
    MISSING
  }

  @Nullable Format format;
  @Nullable String variable;
  @Nullable Double threshold;
  @Nullable Boolean header;
  @Nullable Boolean rowLabels;
  @Nullable Empty empty;
  @Nullable Charset encoding;
  @Nullable Character delimiter;
  Scale scale = Scale.NONE;
  List<String> droppedColumns = List.of();
  List<String> attributeFields = List.of();
  boolean oneHot;
  boolean transpose;

  private ReadOptions() {}

  /** Returns the options that leave everything to detection. */
  public static ReadOptions defaults() {
    return new ReadOptions();
  }

  /** Sets the format ({@code --format}). */
  public ReadOptions withFormat(Format format) {
    ReadOptions copy = copy();
    copy.format = format;
    return copy;
  }

  /** Picks a MATLAB variable, an array of an archive or a workbook's sheet ({@code --variable}). */
  public ReadOptions withVariable(String name) {
    ReadOptions copy = copy();
    copy.variable = name;
    return copy;
  }

  /** Reads values above the threshold as 1 and the others as 0, after any scaling. */
  public ReadOptions withThreshold(double threshold) {
    if (!Double.isFinite(threshold)) {
      throw new IllegalArgumentException(
          "The threshold is " + threshold + ": give --threshold a finite number.");
    }
    ReadOptions copy = copy();
    copy.threshold = threshold;
    return copy;
  }

  /** Sets the scaling ({@code --scale}). */
  public ReadOptions withScale(Scale scale) {
    ReadOptions copy = copy();
    copy.scale = scale;
    return copy;
  }

  /** Sets whether a table's columns of categories become a column per category. */
  public ReadOptions withOneHot(boolean oneHot) {
    ReadOptions copy = copy();
    copy.oneHot = oneHot;
    return copy;
  }

  /** Leaves out columns, each given by its label or its position in the file, from 1. */
  public ReadOptions withDroppedColumns(List<String> columns) {
    ReadOptions copy = copy();
    copy.droppedColumns = List.copyOf(columns);
    return copy;
  }

  /** Sets fields aside as {@link Reading#attributes()}, each by heading or position from 1. */
  public ReadOptions withAttributeFields(List<String> fields) {
    ReadOptions copy = copy();
    copy.attributeFields = List.copyOf(fields);
    return copy;
  }

  /** Sets whether rows and columns are exchanged, as the last step. */
  public ReadOptions withTranspose(boolean transpose) {
    ReadOptions copy = copy();
    copy.transpose = transpose;
    return copy;
  }

  /** Says whether the data starts with a header line ({@code --header}, {@code --no-header}). */
  public ReadOptions withHeader(boolean header) {
    ReadOptions copy = copy();
    copy.header = header;
    return copy;
  }

  /** Says whether lines start with a label ({@code --row-labels}, {@code --no-row-labels}). */
  public ReadOptions withRowLabels(boolean rowLabels) {
    ReadOptions copy = copy();
    copy.rowLabels = rowLabels;
    return copy;
  }

  /** Says what a table's empty cells stand for ({@code --empty}). */
  public ReadOptions withEmpty(Empty empty) {
    ReadOptions copy = copy();
    copy.empty = empty;
    return copy;
  }

  /** Sets the encoding of a text file ({@code --encoding}). */
  public ReadOptions withEncoding(Charset encoding) {
    ReadOptions copy = copy();
    copy.encoding = encoding;
    return copy;
  }

  /**
   * Sets what separates cells ({@code --delimiter}): one character, {@code tab} or {@code space}. A
   * space means any run of spaces and tabs.
   */
  public ReadOptions withDelimiter(String name) {
    String delimiter =
        switch (name) {
          case "tab", "\\t" -> "\t";
          case "space" -> " ";
          default -> name;
        };
    if (!delimiter.matches("[\t -~&&[^\"]]")) {
      throw new IllegalArgumentException(
          "'" + name + "' cannot separate cells: give --delimiter one ASCII sign, tab or space.");
    }
    ReadOptions copy = copy();
    copy.delimiter = delimiter.charAt(0);
    return copy;
  }

  /** Returns whether the user expects numbers outside the range from 0 to 1. */
  boolean convertsNumbers() {
    return threshold != null || scale != Scale.NONE;
  }

  private ReadOptions copy() {
    ReadOptions copy = new ReadOptions();
    copy.format = format;
    copy.variable = variable;
    copy.threshold = threshold;
    copy.header = header;
    copy.rowLabels = rowLabels;
    copy.empty = empty;
    copy.encoding = encoding;
    copy.delimiter = delimiter;
    copy.scale = scale;
    copy.droppedColumns = droppedColumns;
    copy.attributeFields = attributeFields;
    copy.oneHot = oneHot;
    copy.transpose = transpose;
    return copy;
  }
}
