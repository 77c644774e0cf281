package org.boolfactor.internal.bound;

import java.util.concurrent.atomic.AtomicLong;
import org.boolfactor.backend.Deadline;

/**
 * A deadline, and an allowance of work that does not depend on the clock. Work is counted in about
 * nanoseconds of one core. Thread-safe.
 */
final class WorkBudget {
  private final Deadline deadline;
  private final AtomicLong spent;
  private final long limit;
  private volatile boolean over;

  WorkBudget(Deadline deadline, long work) {
    this(deadline, new AtomicLong(), work);
  }

  private WorkBudget(Deadline deadline, AtomicLong spent, long limit) {
    this.deadline = deadline;
    this.spent = spent;
    this.limit = limit;
  }

  /** Returns a share of what is left. What it spends, this one spends too. */
  WorkBudget share(double fraction) {
    long used = spent.get();
    return new WorkBudget(
        deadline.share(fraction), spent, used + (long) (fraction * (double) (limit - used)));
  }

  /** Returns what is left, but no more than some work. */
  WorkBudget atMost(long work) {
    long used = spent.get();
    return new WorkBudget(deadline, spent, used + Math.min(work, limit - used));
  }

  /** Returns a copy of what is left, whose spending is counted by itself. */
  WorkBudget apart() {
    return new WorkBudget(deadline, limit - spent.get());
  }

  /** Returns the work done so far under this budget and all that are related to it. */
  long spent() {
    return spent.get();
  }

  void spend(long work) {
    spent.addAndGet(work);
  }

  /** Once true it stays true, even if a request to stop is taken back. */
  boolean isSpent() {
    if (!over && (spent.get() > limit || deadline.hasPassed())) {
      over = true;
    }
    return over;
  }

  /** Forgets by how much threads overran the allowance, which is a matter of chance. */
  void settle() {
    spent.updateAndGet(used -> used > limit ? limit + 1 : used);
  }
}
