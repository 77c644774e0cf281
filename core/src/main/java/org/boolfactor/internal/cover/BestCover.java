package org.boolfactor.internal.cover;

import java.util.ArrayList;
import java.util.List;
import org.boolfactor.internal.run.Run;
import org.boolfactor.matrix.Fit;
import org.boolfactor.run.Improvement;
import org.boolfactor.run.Result;
import org.boolfactor.run.StopReason;

/**
 * The smallest cover of a kernel so far and the best bound, kept for the monitor and the result.
 */
final class BestCover {
  private static final Fit EXACT = new Fit(0, 0, 0, 0, 0);

  private final Run run;
  private final CoverableCells cells;
  private final List<Improvement> history = new ArrayList<>();
  private Kernel kernel;
  private List<int[]> groups;
  private long bound;

  /** Begins with a group for each line. */
  BestCover(Run run, CoverableCells cells, Kernel kernel) {
    this.run = run;
    this.cells = cells;
    this.kernel = kernel;
    this.groups = GreedyCover.byLines(cells, kernel.remaining());
    this.bound = Math.min(1, groups.size());
  }

  /** Begins again on a smaller kernel, whose lines never make a larger cover. */
  synchronized void narrowTo(Kernel smaller) {
    kernel = smaller;
    groups = GreedyCover.byLines(cells, kernel.remaining());
    bound = Math.min(1, groups.size());
    offer(groups);
  }

  synchronized List<int[]> groups() {
    return groups;
  }

  synchronized long gap() {
    return groups.size() - bound;
  }

  /** Takes groups of the kernel's cells if they are no more than the best. */
  synchronized void offer(List<int[]> offered) {
    groups = offered.size() <= groups.size() ? offered : groups;
    int rank = kernel.forcedGroups() + groups.size();
    if (history.isEmpty() || rank < history.get(history.size() - 1).rank()) {
      Improvement improvement = new Improvement(run.deadline().elapsed(), rank, 0);
      history.add(improvement);
      run.monitor().improved(improvement, () -> result(StopReason.RUNNING));
    }
  }

  /** Records a proof that the kernel needs at least so many groups. */
  synchronized void raiseBound(long proven) {
    bound = Math.max(bound, proven);
  }

  synchronized Result result(StopReason stoppedBy) {
    return new Result(
        cells.factors(kernel.complete(groups)),
        EXACT,
        (double) (kernel.forcedGroups() + bound),
        gap() == 0,
        run.log("cover", stoppedBy, history));
  }
}
