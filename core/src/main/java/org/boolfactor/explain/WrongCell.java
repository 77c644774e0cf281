package org.boolfactor.explain;

import java.util.List;

/**
 * One exception: a known cell on which the matrix and the factors disagree.
 *
 * @param row its row
 * @param column its column
 * @param kind which way they disagree
 * @param factors for a lacking cell the factors that cover it, and for an extra one those of its
 *     row
 * @param score how surprising it is, in bits
 * @param peers the other rows that it was compared with, as {@link Exceptions} describes
 * @param peersAlike how many of those have the same exception
 */
public record WrongCell(
    int row,
    int column,
    Kind kind,
    List<Integer> factors,
    double score,
    int peers,
    int peersAlike) {
  /** Which way a cell disagrees. A value above one half counts as a one. */
  public enum Kind {
    /** A one that no factor covers. */
    EXTRA,
    /** A zero that a factor covers. */
    LACKING
  }

  /** Copies the factors. */
  public WrongCell {
    factors = List.copyOf(factors);
  }
}
