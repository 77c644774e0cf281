package org.boolfactor.formats.internal.comparison;

import java.util.List;

/** Backends side by side, in each form that a comparison is shown in. */
public interface Comparison {
  /** Returns the summary as a person reads it: a header, and then the cells of each row. */
  List<List<String>> toTable();

  /** Returns {@code l} or {@code r} for each column of the table, to align it left or right. */
  String alignment();

  /** Returns what a reader must know before drawing a conclusion, in sentences. */
  List<String> warnings();

  String toCsv();

  String toHtml();
}
