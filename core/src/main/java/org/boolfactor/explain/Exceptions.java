package org.boolfactor.explain;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boolfactor.explain.Shortlist.Candidate;
import org.boolfactor.explain.WrongCell.Kind;
import org.boolfactor.internal.problem.Problem;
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
 * <p>It takes two passes over a transposed copy of the matrix, and memory for the listed cells.
 */
public final class Exceptions {
  /** How many exceptions a result lists unless it is told otherwise. */
  public static final int DEFAULT_LIMIT = 100_000;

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
    Problem.requireShape(x, factors);
    if (limit < 1) {
      throw new IllegalArgumentException(
          "A limit of " + limit + " exceptions is too small: give 1 or more.");
    }
    PeerGroups groups = new PeerGroups(factors);
    ColumnScan scan = new ColumnScan(x, factors);
    Regularity regularity = new Regularity(x, scan, groups);
    Peers peers = new Peers(groups, scan, x.rows());
    Shortlist rarest = new Shortlist(limit);
    for (int column : regularity.irregularColumns()) {
      scan.open(column);
      peers.find(column);
      scan.forEach(
          scan.wrong,
          row -> {
            Kind kind = scan.kindAt(row);
            double chance = Math.sqrt(peers.shareAlike(row) * regularity.rate(row, kind));
            if (rarest.admits(chance) && uncertainty.isPresent()) {
              double one = uncertainty.get().probability(row, column);
              chance += (1 - chance) * (kind == Kind.EXTRA ? one : 1 - one);
            }
            if (rarest.admits(chance)) {
              rarest.add(
                  new Candidate(row, column, kind, chance, peers.count(row), peers.alike(row)));
            }
          });
    }
    return new Exceptions(regularity.exceptions(), cells(rarest.inOrder(), groups));
  }

  /** The extra cells of a row share one list of its factors, which is long at a high rank. */
  private static List<WrongCell> cells(List<Candidate> candidates, PeerGroups groups) {
    Map<Integer, List<Integer>> factorsOfRow = new HashMap<>();
    return candidates.stream()
        .map(
            found ->
                new WrongCell(
                    found.row(),
                    found.column(),
                    found.kind(),
                    found.kind() == Kind.EXTRA
                        ? factorsOfRow.computeIfAbsent(found.row(), groups::factorsOf)
                        : groups.factorsCovering(found.row(), found.column()),
                    Math.log(1 / found.chance()) / Math.log(2),
                    found.peers(),
                    found.peersAlike()))
        .toList();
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
