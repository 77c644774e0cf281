package org.boolfactor.internal.rank;

import org.boolfactor.backend.Deadline;
import org.boolfactor.internal.bound.Proof;
import org.boolfactor.internal.problem.Problem;
import org.boolfactor.internal.run.Incumbent;
import org.boolfactor.internal.run.RankTask;
import org.boolfactor.internal.run.Run;
import org.boolfactor.internal.search.Resizing;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.run.Monitor;
import org.boolfactor.run.Result;
import org.boolfactor.run.Settings;
import org.boolfactor.run.StopReason;

/** Works at one rank at a time, from the factors of another, and offers the outcome to a ladder. */
final class Climber {
  private final Run run;
  private final Problem problem;
  private final Ladder ladder;
  private int visits;

  /** Begins with the user's factors, if there are any; they may be of at most the highest rank. */
  Climber(Run run, Matrix x, int lowest, int highest) {
    // The ladder reports to the monitor, and cancelling comes through the deadline.
    this.run = run.withMonitor(new Monitor() {});
    this.problem = new Problem(x, run.settings().costs(), run.settings().rules());
    Incumbent empty = incumbent(0);
    empty.raiseBound(0);
    this.ladder = new Ladder(run, x, empty.result(StopReason.RUNNING), lowest);
    run.settings()
        .start()
        .ifPresent(start -> offer(problem.accept(start, Math.min(highest, start.rank())), true));
  }

  Ladder ladder() {
    return ladder;
  }

  /** Returns how many more starts the whole job may make. */
  long startsLeft() {
    return run.settings().starts().orElse(Long.MAX_VALUE) - run.starts().sum();
  }

  /** Makes quick factors of a rank from those of at most another rank. That takes no start. */
  void sketch(int rank, int neighbour, Deadline deadline) {
    if (!deadline.hasPassed()) {
      Factors factors = ladder.atMost(neighbour).result().factors();
      Factors resized = Resizing.to(rank, factors, problem.instance(), run.withDeadline(deadline));
      offer(resized, !deadline.hasPassed());
    }
  }

  /** Runs the settings' algorithm from the best factors of at most a rank. */
  void search(int rank, long starts, Deadline deadline) {
    if (starts > 0 && startsLeft() > 0) {
      Incumbent incumbent = incumbent(rank);
      Run visit = visit(rank, Math.min(starts, startsLeft()), deadline);
      long before = run.starts().sum();
      Result result = incumbent.result(new RankTask(visit, problem, rank, incumbent).improve());
      ladder.offer(result, run.starts().sum() > before || !deadline.hasPassed());
    }
  }

  /** Bounds the cost of the best factors of at most a rank. */
  void prove(int rank) {
    Incumbent incumbent = incumbent(rank);
    incumbent.offer(problem.accept(ladder.atMost(rank).result().factors(), rank));
    Proof.raiseBound(run, problem, incumbent);
    ladder.offer(incumbent.result(StopReason.RUNNING), true);
  }

  private Run visit(int rank, long starts, Deadline deadline) {
    Settings settings =
        run.settings()
            .withStart(ladder.atMost(rank).result().factors())
            .withStarts(starts)
            .withSeed(run.settings().seed() + visits++);
    return run.withSettings(settings).withDeadline(deadline);
  }

  private void offer(Factors factors, boolean finished) {
    Incumbent incumbent = incumbent(factors.rank());
    incumbent.offer(factors);
    ladder.offer(incumbent.result(StopReason.RUNNING), finished);
  }

  private Incumbent incumbent(int rank) {
    return new Incumbent(run, problem, rank, run.settings().algorithmName());
  }
}
