package org.boolfactor.explain;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.boolfactor.explain.WrongCell.Kind;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.uncertainty.Uncertainty;

/**
 * The cells on which a matrix and its factors disagree, most surprising first. Immutable.
 *
 * <p>An exception is surprising if few of its row's peers have it, and if the row is otherwise
 * regular. Its chance is the geometric mean of those two shares, and its score is the negative
 * binary logarithm of that. The peers are the other rows of one of the row's factors, as far as
 * they could have the same exception; of several factors, the one in which it is least rare counts.
 *
 * <p>It takes two passes over the matrix, and memory for the listed cells and for each row.
 */
public final class Exceptions {
  /** How many exceptions a result lists unless it is told otherwise. */
  public static final int DEFAULT_LIMIT = 100_000;

  /** Sorts the rarest first, and equals in the order in which they are found. */
  private record Candidate(int row, int column, Kind kind, double chance, Peers.Count peers)
      implements Comparable<Candidate> {
    @Override
    public int compareTo(Candidate other) {
      if (chance != other.chance) {
        return chance < other.chance ? -1 : 1;
      }
      return column != other.column ? column - other.column : row - other.row;
    }
  }

  private final long count;
  private final List<WrongCell> listed;

  private Exceptions(long count, List<WrongCell> listed) {
    this.count = count;
    this.listed = listed;
  }

  /** Finds the exceptions, and lists the most surprising ones up to a limit. */
  public static Exceptions of(Matrix x, Factors factors, int limit) {
    return of(x, factors, Optional.empty(), limit);
  }

  /**
   * Does the same with a result's probabilities, where it has any. The chance of an exception is
   * then the probability that the matrix is right about the cell, and its chance as noise for the
   * rest.
   */
  public static Exceptions of(
      Matrix x, Factors factors, Optional<Uncertainty> uncertainty, int limit) {
    if (x.rows() != factors.rows() || x.columns() != factors.columns()) {
      throw new IllegalArgumentException(
          "The factors are not of this " + x + ": give the matrix they were made from.");
    }
    if (limit < 1) {
      throw new IllegalArgumentException(
          "A limit of " + limit + " exceptions is too small: give 1 or more.");
    }
    Peers peers = new Peers(factors);
    Regularity regularity = new Regularity(x, factors, peers);
    PriorityQueue<Candidate> rarest = new PriorityQueue<>(Comparator.reverseOrder());
    ColumnScan scan = new ColumnScan(x, factors);
    while (regularity.exceptions() > 0 && scan.advance()) {
      BitSet wrong = scan.wrongRows();
      for (int row = wrong.nextSetBit(0); row >= 0; row = wrong.nextSetBit(row + 1)) {
        Kind kind = scan.kindAt(row);
        Peers.Count alike = peers.of(row, kind, scan);
        double chance = Math.sqrt(alike.smoothedShare() * regularity.rate(row, kind));
        double bar = rarest.size() < limit ? Double.POSITIVE_INFINITY : rarest.element().chance();
        if (chance < bar && uncertainty.isPresent()) {
          double one = uncertainty.get().probability(row, scan.column());
          chance += (1 - chance) * (kind == Kind.EXTRA ? one : 1 - one);
        }
        if (chance < bar) {
          rarest.add(new Candidate(row, scan.column(), kind, chance, alike));
          if (rarest.size() > limit) {
            rarest.remove();
          }
        }
      }
    }
    return new Exceptions(
        regularity.exceptions(),
        rarest.stream().sorted().map(found -> cell(found, peers)).toList());
  }

  private static WrongCell cell(Candidate found, Peers peers) {
    return new WrongCell(
        found.row(),
        found.column(),
        found.kind(),
        peers.factorsInvolved(found.row(), found.column(), found.kind()),
        Math.log(1 / found.chance()) / Math.log(2),
        found.peers().rows(),
        found.peers().alike());
  }

  /** Returns how many exceptions there are, listed or not. */
  public long count() {
    return count;
  }

  /** Returns the most surprising exceptions in falling order: all, unless the limit was reached. */
  public List<WrongCell> listed() {
    return listed;
  }
}
