package org.boolfactor.internal.rank;

import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.boolfactor.backend.Deadline;
import org.boolfactor.internal.run.Run;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.run.RankCurve;
import org.boolfactor.run.StopReason;

/**
 * The curve of error against rank, and the rank of least {@link DescriptionLength}.
 *
 * <p>A given range is climbed rank by rank and then descended, each rank starting from its
 * neighbour. A free rank is first located by quick sketches, in steps that grow with the rank. The
 * search proper then runs at ranks around the best one until that no longer moves.
 */
public final class RankSelection {
  /** With no limit given, large matrices get this long, and each rank a few starts. */
  private static final Duration LONGEST_TIME = Duration.ofSeconds(60);

  private static final int STARTS_TO_COMPARE = 3;
  private static final int STARTS_TO_FINISH = 12;

  private static final double SHARE_BEFORE_PROOF = 0.4;
  private static final double SHARE_FOR_SKETCHES = 0.6;
  private static final double SHARE_TO_COMPARE = 0.12;
  private static final double SHARE_FOR_CLIMB = 0.9;

  /** Up to twice this rank every rank is sketched; above, the steps are the rank over this. */
  private static final int RANKS_PER_STEP = 8;

  private final Run run;
  private final Climber climber;
  private final Ladder ladder;
  private final int highest;
  private final Deadline deadline;

  private RankSelection(Run run, Matrix x, int lowest, int highest) {
    this.run = run;
    this.climber = new Climber(run, x, lowest, highest);
    this.ladder = climber.ladder();
    this.highest = highest;
    Deadline all =
        run.settings().prove() ? run.deadline().share(SHARE_BEFORE_PROOF) : run.deadline();
    this.deadline = run.isOpenEnded() ? all.within(LONGEST_TIME) : all;
  }

  /** Finds the best rank, from zero on. */
  public static RankCurve choose(Run run, Matrix x) {
    int highest =
        Math.max(
            Math.min(x.rows(), x.columns()), run.settings().start().map(Factors::rank).orElse(0));
    RankSelection selection = new RankSelection(run, x, 0, highest);
    selection.locate();
    selection.trim();
    selection.refine();
    return selection.finish();
  }

  /** Visits every rank of a range. */
  public static RankCurve curve(Run run, Matrix x, int from, int to) {
    RankSelection selection = new RankSelection(run, x, from, to);
    int top = Math.max(from, Math.min(to, Math.min(x.rows(), x.columns())));
    selection.climb(from, top);
    // Higher ranks can only repeat the last one, unless the time did not reach them.
    Ladder ladder = selection.ladder;
    boolean whole = ladder.highest() >= top || ladder.atMost(top).cost() == 0;
    IntStream.rangeClosed(from, whole ? to : ladder.highest()).forEach(ladder::include);
    return selection.finish();
  }

  /** Sketches all ranks first, so that the curve is whole however soon the time runs out. */
  private void climb(int from, int to) {
    Deadline sketching = deadline.share(SHARE_FOR_SKETCHES);
    for (int rank = from; rank <= to && ladder.atMost(rank).cost() > 0; rank++) {
      climber.sketch(rank, rank, sketching);
    }
    Deadline climbing = deadline.share(SHARE_FOR_CLIMB);
    for (int rank = from;
        rank <= to && (rank == from || !climbing.hasPassed()) && ladder.atMost(rank).cost() > 0;
        rank++) {
      int ranksLeft = to - rank + 1;
      Deadline own = climbing.share(1.0 / ranksLeft);
      if (rank > from) {
        climber.sketch(rank, rank - 1, own);
      }
      climber.search(
          rank, run.isOpenEnded() ? STARTS_TO_FINISH : climber.startsLeft() / ranksLeft, own);
    }
    for (int rank = ladder.atMost(to).rank() - 1; rank >= from; rank--) {
      climber.sketch(rank, rank + 1, deadline);
    }
  }

  private void locate() {
    Deadline sketching = deadline.share(SHARE_FOR_SKETCHES);
    int rank = 0;
    while (rank < wellAbove(ladder.best().rank())
        && ladder.atMost(rank).cost() > 0
        && !sketching.hasPassed()) {
      rank = Math.min(highest, rank + step(rank));
      climber.sketch(rank, rank, sketching);
    }
  }

  /** The last step of the sketches may have overshot by any number of factors. */
  private void trim() {
    for (int step = step(ladder.best().rank()); step > 0; step /= 2) {
      descend(ladder.best().rank(), step);
    }
  }

  /** Poor factors make too low a rank look best, so one well above it is always searched too. */
  private void refine() {
    Set<Integer> searched = new HashSet<>();
    int step = step(ladder.best().rank());
    while (step > 0 && !deadline.hasPassed()) {
      int centre = ladder.best().rank();
      for (int rank :
          new int[] {centre, centre + step, centre - step, wellAbove(centre), centre + 2 * step}) {
        boolean worthwhile = rank >= 1 && rank <= highest && ladder.atMost(rank - 1).cost() > 0;
        if (worthwhile
            && Math.abs(ladder.best().rank() - centre) < step
            && !deadline.hasPassed()
            && searched.add(rank)) {
          Deadline own = deadline.share(SHARE_TO_COMPARE);
          climber.sketch(rank, centre, own);
          climber.search(rank, STARTS_TO_COMPARE, own);
          descend(rank, step);
        }
      }
      step = Math.abs(ladder.best().rank() - centre) < step ? step / 2 : step;
    }
  }

  /** Drops factors, some at a time, while the description gets shorter. */
  private void descend(int from, int step) {
    for (int rank = ladder.atMost(from).rank();
        rank > step;
        rank = ladder.atMost(rank - step).rank()) {
      double before = ladder.atMost(rank).bits();
      climber.sketch(rank - step, rank, deadline);
      if (ladder.atMost(rank - step).bits() >= before) {
        return;
      }
    }
  }

  private int wellAbove(int rank) {
    return Math.min(highest, rank + rank / 3 + 5);
  }

  private static int step(int rank) {
    return Math.max(1, rank / RANKS_PER_STEP);
  }

  /** Gives the best rank what is left of the limits. */
  private RankCurve finish() {
    Ladder.Rung best = ladder.best();
    if (!best.result().optimal() && best.rank() > 0 && !deadline.hasPassed()) {
      climber.search(best.rank(), run.isOpenEnded() ? STARTS_TO_FINISH : Long.MAX_VALUE, deadline);
    }
    if (run.settings().prove() && ladder.best().rank() > 0) {
      climber.prove(ladder.best().rank());
    }
    return ladder.curve(
        run.stopReasonOr(climber.startsLeft() == 0 ? StopReason.STARTS : StopReason.STALLED));
  }
}
