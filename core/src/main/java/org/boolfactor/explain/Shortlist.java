package org.boolfactor.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.boolfactor.explain.WrongCell.Kind;

/** The exceptions of least chance, up to a limit. Of equals, those that came first stay. */
final class Shortlist {
  record Candidate(int row, int column, Kind kind, double chance, int peers, int peersAlike) {}

  private final int limit;
  private final List<Candidate> candidates = new ArrayList<>();
  private double toBeat = Double.POSITIVE_INFINITY;

  Shortlist(int limit) {
    this.limit = limit;
  }

  boolean admits(double chance) {
    return chance < toBeat;
  }

  /**
   * Adds a candidate that it admits. The list is cut only now and then, which is faster than a
   * heap.
   */
  void add(Candidate candidate) {
    candidates.add(candidate);
    if (candidates.size() / 2 >= limit) {
      toBeat = inOrder().get(limit - 1).chance;
    }
  }

  /** Sorts the candidates, and drops those beyond the limit. */
  List<Candidate> inOrder() {
    candidates.sort(Comparator.comparingDouble(Candidate::chance));
    candidates.subList(Math.min(limit, candidates.size()), candidates.size()).clear();
    return candidates;
  }
}
