package org.boolfactor.internal.rank;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import org.boolfactor.internal.run.Run;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.run.Improvement;
import org.boolfactor.run.RankCurve;
import org.boolfactor.run.Result;
import org.boolfactor.run.RunLog;
import org.boolfactor.run.StopReason;

/**
 * The best factors found at each rank, kept for the monitor and the curve. Factors count at every
 * higher rank too, filled up with empty ones, so the cost never rises with the rank.
 */
final class Ladder {
  /** A result with the length of its description. */
  record Rung(Result result, double bits) {
    int rank() {
      return result.factors().rank();
    }

    double cost() {
      return result.fit().cost();
    }
  }

  private final Run run;
  private final DescriptionLength length;
  private final int lowest;
  private final NavigableSet<Integer> ranks = new TreeSet<>();

  /** Each rung costs less than all below it. */
  private final NavigableMap<Integer, Rung> rungs = new TreeMap<>();

  private final List<Improvement> history = new ArrayList<>();
  private Rung best;

  /** Begins with the result of rank 0, and the lowest rank that may be chosen. */
  Ladder(Run run, Matrix x, Result empty, int lowest) {
    this.run = run;
    this.length = new DescriptionLength(x);
    this.lowest = lowest;
    rungs.put(0, rung(empty));
    ranks.add(lowest);
    this.best = shortest();
  }

  /** Returns the rung of least description length. */
  synchronized Rung best() {
    return best;
  }

  /** Returns the cheapest rung of at most some rank. */
  synchronized Rung atMost(int rank) {
    return Objects.requireNonNull(rungs.floorEntry(rank)).getValue();
  }

  /** Returns the highest rank on the curve. */
  synchronized int highest() {
    return ranks.last();
  }

  /** Puts a rank on the curve, whether or not anything is found at it. */
  synchronized void include(int rank) {
    if (rank >= lowest) {
      ranks.add(rank);
    }
  }

  /**
   * Takes a result unless one of its rank is better, or one of a lower rank as good. Work that was
   * cut short says little about its rank, and puts it on the curve only if it is the best.
   */
  synchronized void offer(Result result, boolean finished) {
    Rung offered = rung(result);
    Rung rival = atMost(offered.rank());
    if (finished) {
      include(offered.rank());
    }
    boolean saysMore =
        offered.rank() == rival.rank() && result.lowerBound() > rival.result.lowerBound();
    if (offered.cost() < rival.cost() || (offered.cost() == rival.cost() && saysMore)) {
      rungs.put(offered.rank(), offered);
      rungs
          .tailMap(offered.rank(), false)
          .values()
          .removeIf(above -> above.cost() >= offered.cost());
      Rung before = best;
      best = shortest();
      include(best.rank());
      if (best.rank() != before.rank() || best.cost() != before.cost()) {
        Improvement improvement =
            new Improvement(run.deadline().elapsed(), best.rank(), best.cost());
        history.add(improvement);
        run.monitor().improved(improvement, () -> result(StopReason.RUNNING));
      }
    }
  }

  synchronized RankCurve curve(StopReason stoppedBy) {
    return new RankCurve(ranks.stream().map(this::point).toList(), result(stoppedBy));
  }

  private RankCurve.Point point(int rank) {
    Rung rung = atMost(rank);
    return new RankCurve.Point(
        rank, rung.result.fit(), rung.bits + length.ofEmptyFactors(rank - rung.rank()));
  }

  private synchronized Result result(StopReason stoppedBy) {
    Result result = best.result;
    RunLog log = run.log(run.settings().algorithmName(), stoppedBy, history);
    return new Result(result.factors(), result.fit(), result.lowerBound(), result.optimal(), log);
  }

  private Rung rung(Result result) {
    return new Rung(result, length.of(result.factors(), result.fit()));
  }

  private Rung shortest() {
    Rung shortest = filledUp(atMost(lowest));
    for (Rung rung : rungs.tailMap(lowest, false).values()) {
      shortest = rung.bits < shortest.bits ? rung : shortest;
    }
    return shortest;
  }

  /** A bound at a lower rank says nothing at this one, unless there is no error left. */
  private Rung filledUp(Rung rung) {
    if (rung.rank() == lowest) {
      return rung;
    }
    Result result = rung.result;
    Factors factors = result.factors();
    Factors filled =
        factors.append(Factors.empty(factors.rows(), factors.columns(), lowest - rung.rank()));
    return rung(new Result(filled, result.fit(), 0, rung.cost() == 0, result.log()));
  }
}
