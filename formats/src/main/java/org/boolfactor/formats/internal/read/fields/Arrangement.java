package org.boolfactor.formats.internal.read.fields;

import org.boolfactor.formats.internal.Fields;
import org.boolfactor.formats.internal.read.file.Option;
import org.boolfactor.formats.internal.read.file.Options;
import org.jspecify.annotations.Nullable;

/** The ways in which records can spell a matrix. Each has the name of its {@code --format}. */
public enum Arrangement {
  /** A record is a row, and a field is a cell. */
  TABLE,
  /** A record is a cell. */
  PAIRS,
  /** A record is a row, and lists its ones. */
  TRANSACTIONS,
  /** The same, with a label. */
  LABELLED_TRANSACTIONS,
  /** A field is a row, and lists its ones downwards. */
  COLUMN_LISTS;

  /** Returns the arrangement that the options name, if any. */
  public static @Nullable Arrangement given(Options options) {
    for (Arrangement arrangement : values()) {
      if (Fields.name(arrangement).equals(options.get(Option.FORMAT))) {
        return arrangement;
      }
    }
    return null;
  }

  /** Returns the option that names this arrangement. */
  public Options option() {
    return Options.of(Option.FORMAT, Fields.name(this));
  }

  public boolean isTransactions() {
    return this == TRANSACTIONS || this == LABELLED_TRANSACTIONS;
  }
}
