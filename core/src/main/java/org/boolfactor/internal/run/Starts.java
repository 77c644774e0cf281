package org.boolfactor.internal.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs numbered starts on all threads until a limit is reached or the plan has had enough.
 *
 * <p>Starts are planned, and their outcomes merged, one at a time. In a repeatable run the outcomes
 * are merged in their order, and how far planning runs ahead depends only on how many are merged.
 * Each start is then planned from the same state on any number of threads, with no barrier between
 * generations.
 */
public final class Starts<T> {
  /** What the starts do, and what becomes of their outcomes. */
  public interface Plan<T> {
    /** Returns the work of a start, to be run on some thread within the run it is given. */
    Function<Run, T> start(long index);

    /** Takes the outcome of a start, which may have been cut short by the deadline. */
    void merge(T outcome);

    /** Returns whether more starts would be wasted. */
    boolean isFinished();

    /** Returns how many starts may be planned and not merged, once that many have been. */
    int lookAhead(long merged);
  }

  private record Start<T>(long index, Function<Run, T> work) {}

  private final Run run;
  private final Plan<T> plan;
  private final long limit;
  private final Deque<Start<T>> waiting = new ArrayDeque<>();
  private final Map<Long, T> unmerged = new HashMap<>();
  private long planned;
  private long merged;
  private volatile boolean finished;

  private Starts(Run run, Plan<T> plan) {
    this.run = run;
    this.plan = plan;
    this.limit = run.settings().starts().orElse(Long.MAX_VALUE);
  }

  /** Runs a plan to its end. */
  public static <T> void run(Run run, Plan<T> plan) {
    Starts<T> starts = new Starts<>(run, plan);
    starts.advance();
    Workers.onEach(run.threads(), starts::work);
  }

  private void work() {
    Run own = run.withThreads(1).withDeadline(run.deadline().orWhen(() -> finished));
    try {
      for (Start<T> start = take(); start != null; start = take()) {
        deliver(start.index, start.work.apply(own));
      }
    } catch (RuntimeException | Error e) {
      finish();
      throw e;
    }
  }

  private synchronized @Nullable Start<T> take() {
    while (!finished && !run.deadline().hasPassed() && (planned < limit || !waiting.isEmpty())) {
      if (!waiting.isEmpty()) {
        return waiting.remove();
      }
      try {
        wait();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        break;
      }
    }
    return null;
  }

  private synchronized void deliver(long index, T outcome) {
    unmerged.put(run.isRepeatable() ? index : merged, outcome);
    while (!finished && unmerged.containsKey(merged)) {
      plan.merge(Objects.requireNonNull(unmerged.remove(merged++)));
      run.starts().add(run.deadline().hasPassed() ? 0 : 1);
      advance();
    }
    notifyAll();
  }

  private synchronized void advance() {
    finished = plan.isFinished();
    long ahead = run.isRepeatable() ? plan.lookAhead(merged) : run.threads();
    for (; !finished && planned < Math.min(limit, merged + ahead); planned++) {
      waiting.add(new Start<>(planned, plan.start(planned)));
    }
  }

  private synchronized void finish() {
    finished = true;
    notifyAll();
  }
}
