package org.boolfactor.internal.cover;

import java.time.Duration;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.boolfactor.backend.Deadline;
import org.boolfactor.backend.SolveOptions;
import org.boolfactor.internal.run.Run;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.run.Result;
import org.boolfactor.run.Settings;
import org.boolfactor.run.StopReason;

/**
 * The fewest factors that cover every one and no zero.
 *
 * <p>The ones are reduced to a {@link Kernel}. A greedy cover of it is improved by {@link
 * Regrouping} while a {@link FoolingSet} grows towards it from below. If a gap remains and the
 * {@link MaximalRectangles} can be listed, the backend solves the {@link SetCover}. There is an
 * exact cover and a valid bound at every moment, so any step may be cut short.
 */
public final class ExactCover {
  /** With no time limit: the cells that a step may look at, and the effort of the backend. */
  private static final long WORK = 2_000_000_000L;

  private static final double EFFORT = 8;

  private static final long NANOS_PER_WORD = 50;
  private static final long NANOS_PER_CELL = 100;

  private static final int PASSES_BEFORE_SOLVER = 20;
  private static final int SWAPS_PER_PASS = 32;

  /** With no limit at all, the passes end after so many or so long in vain, or so long in all. */
  private static final int PATIENT_PASSES = 2000;

  private static final Duration PATIENT_TIME = Duration.ofSeconds(3);
  private static final Duration LONGEST_TIME = Duration.ofSeconds(20);

  private final Run run;
  private final CoverableCells cells;
  private final BitSet open;
  private final BestCover best;
  private final FoolingSet foolingSet;
  private final Regrouping regrouping;
  private List<int[]> current;

  private ExactCover(Run run, CoverableCells cells, BitSet open, BestCover best) {
    this.run = run;
    this.cells = cells;
    this.open = open;
    this.best = best;
    this.foolingSet = new FoolingSet(cells, open, run.random(0));
    this.regrouping = new Regrouping(cells, open, run.random(1));
    this.current = best.groups();
  }

  public static Result of(Run whole, Matrix x) {
    check(x, whole.settings());
    CoverableCells cells = new CoverableCells(x);
    Run run = leavingTimeForResult(whole, x, cells);
    BestCover best = new BestCover(run, cells, new Kernel(cells));
    best.offer(best.groups());
    Kernel kernel = Kernel.reduced(cells, run.deadline().share(0.5), work(run));
    best.narrowTo(kernel);
    if (best.gap() > 0 && !run.deadline().hasPassed()) {
      new ExactCover(run, cells, kernel.remaining(), best).closeGap();
    }
    StopReason limit = run.settings().starts().isPresent() ? StopReason.STARTS : StopReason.STALLED;
    return best.result(best.gap() == 0 ? StopReason.OPTIMAL : run.stopReasonOr(limit));
  }

  private static void check(Matrix x, Settings settings) {
    if (settings.start().isPresent()) {
      throw new IllegalArgumentException(
          "A cover does not go on from earlier factors: leave the start out.");
    }
    for (int row = 0; row < x.rows(); row++) {
      for (int entry = x.firstEntry(row); entry < x.firstEntry(row + 1); entry++) {
        if (x.entryValue(entry) < 1) {
          throw new IllegalArgumentException(
              "Row %s, column %s holds %s, which no factors give exactly: make the values 0 or 1 with a threshold."
                  .formatted(
                      x.rowLabels().get(row),
                      x.columnLabels().get(x.entryColumn(entry)),
                      x.entryValue(entry)));
        }
      }
    }
  }

  /** The factors of a large matrix can take a second to lay out. */
  private static Run leavingTimeForResult(Run run, Matrix x, CoverableCells cells) {
    long words =
        Math.min(cells.rows(), cells.columns()) * ((long) x.rows() + x.columns()) / Long.SIZE;
    Duration needed = Duration.ofNanos(NANOS_PER_WORD * words + NANOS_PER_CELL * cells.count());
    Deadline deadline = run.deadline();
    return run.withDeadline(
        deadline
            .remaining()
            .map(
                left ->
                    deadline.within(
                        Collections.max(List.of(left.minus(needed), left.dividedBy(2)))))
            .orElse(deadline));
  }

  private static long work(Run run) {
    return run.isRepeatable() ? WORK : Long.MAX_VALUE;
  }

  private void closeGap() {
    foolingSet.grow(0, run.deadline().share(0.3));
    best.raiseBound(foolingSet.size());
    if (!isFinished()) {
      current =
          GreedyCover.byRectangles(
              cells, open, run.random(2), run.deadline().share(0.3), work(run) / 2);
      best.offer(current);
    }
    improve(PASSES_BEFORE_SOLVER, run.deadline().share(0.2));
    if (!isFinished()) {
      solveSetCover();
    }
    improve(Long.MAX_VALUE, run.deadline());
  }

  private boolean isFinished() {
    return best.gap() == 0 || run.deadline().hasPassed();
  }

  private void solveSetCover() {
    int[] kernel = open.stream().toArray();
    Optional<List<BitSet>> rectangles =
        MaximalRectangles.of(cells, kernel, run.deadline().share(0.3));
    if (rectangles.isPresent()) {
      SolveOptions options =
          run.withDeadline(run.deadline().share(0.8))
              .options(run.isRepeatable() ? EFFORT : Double.POSITIVE_INFINITY);
      SetCover cover =
          SetCover.solve(kernel, rectangles.get(), best.groups(), run.solver(), options);
      best.offer(cover.groups());
      best.raiseBound(cover.bound());
    }
  }

  /** Makes passes, each of which counts as a start, while they are allowed and worth making. */
  private void improve(long passes, Deadline limit) {
    Deadline deadline = run.isOpenEnded() ? limit.within(LONGEST_TIME) : limit;
    Deadline patience = deadline.within(PATIENT_TIME);
    long allowed =
        Math.min(passes, run.settings().starts().orElse(Long.MAX_VALUE) - run.starts().sum());
    long lastGain = 0;
    for (long pass = 0; pass < allowed && best.gap() > 0 && !deadline.hasPassed(); pass++) {
      long gap = best.gap();
      pass(deadline);
      if (best.gap() < gap) {
        lastGain = pass;
        patience = deadline.within(PATIENT_TIME);
      } else if (run.isOpenEnded() && (pass - lastGain > PATIENT_PASSES || patience.hasPassed())) {
        return;
      }
    }
  }

  /** A cover that is behind may still overtake the best, so the two take turns. */
  private void pass(Deadline deadline) {
    boolean behind = current.size() > best.groups().size();
    if (behind && run.starts().sum() % 2 == 0) {
      best.offer(regrouping.pass(best.groups(), deadline));
    } else {
      current = regrouping.pass(current, deadline);
      best.offer(current);
    }
    foolingSet.grow(SWAPS_PER_PASS, deadline);
    best.raiseBound(foolingSet.size());
    run.starts().increment();
  }
}
