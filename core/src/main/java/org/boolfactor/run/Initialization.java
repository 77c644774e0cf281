package org.boolfactor.run;

/** Where alternating optimization starts from. */
public enum Initialization {
  /** In turn: NMF, columns, NMF, rows. */
  ALTERNATE,
  /** A nonnegative matrix factorization, cut at a random threshold. */
  NMF,
  /** Random rows of the matrix as H. */
  ROWS,
  /** Random columns of the matrix as W. */
  COLUMNS
}
