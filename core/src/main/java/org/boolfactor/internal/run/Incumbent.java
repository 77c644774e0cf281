package org.boolfactor.internal.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Fit;
import org.boolfactor.run.Improvement;
import org.boolfactor.run.Result;
import org.boolfactor.run.RunLog;
import org.boolfactor.run.StopReason;

/** The best factors of a run so far and the best bound, kept for the monitor and the result. */
public final class Incumbent {
  private final Run run;
  private final Target target;
  private final String algorithm;
  private final List<Improvement> history = new ArrayList<>();
  private volatile Solution best;
  private volatile long bound;
  private volatile Optional<Duration> improvedAt = Optional.empty();

  /** Begins with empty factors. */
  public Incumbent(Run run, Target target, int rank, String algorithm) {
    this.run = run;
    this.target = target;
    this.algorithm = algorithm;
    this.best =
        new Solution(Factors.empty(target.matrix().rows(), target.matrix().columns(), rank), 0);
    this.bound = target.floor();
  }

  public Solution best() {
    return best;
  }

  /** Returns when the best was found, unless it is still the empty factors. */
  public Optional<Duration> improvedAt() {
    return improvedAt;
  }

  public boolean isOptimal() {
    return best.objective() <= bound;
  }

  /** Takes factors of the whole matrix if they are better than the best. */
  public void offer(Factors factors) {
    offer(Solution.of(target.instance(), factors));
  }

  /** Takes a solution for the whole matrix if it is better than the best. */
  public synchronized void offer(Solution offered) {
    if (offered.objective() >= best.objective()) {
      return;
    }
    Factors permitted = target.permitted(offered.factors());
    Solution solution =
        permitted.equals(offered.factors()) ? offered : Solution.of(target.instance(), permitted);
    double cost =
        target.isExact() ? target.cost(solution.objective()) : target.fit(permitted).cost();
    if (solution.objective() < best.objective()
        && (history.isEmpty() || cost < history.get(history.size() - 1).cost())) {
      best = solution;
      Improvement improvement = new Improvement(run.deadline().elapsed(), permitted.rank(), cost);
      history.add(improvement);
      improvedAt = Optional.of(improvement.elapsed());
      run.monitor().improved(improvement, () -> result(StopReason.RUNNING));
    }
  }

  /** Records a proof that no factors of this rank have a lower objective. */
  public synchronized void raiseBound(long objective) {
    bound = Math.max(bound, objective);
  }

  /** Recounts the best factors and reports them, largest first. */
  public Result result(StopReason stoppedBy) {
    Solution solution;
    List<Improvement> steps;
    synchronized (this) {
      solution = best;
      steps = List.copyOf(history);
    }
    Factors factors = largestFirst(solution.factors());
    Fit fit = target.fit(factors);
    boolean optimal = target.isIdeal(fit) || (target.isExact() && solution.objective() <= bound);
    boolean solved = optimal && stoppedBy != StopReason.RUNNING;
    RunLog log = run.log(algorithm, solved ? StopReason.OPTIMAL : stoppedBy, steps);
    return new Result(factors, fit, optimal ? fit.cost() : target.cost(bound), optimal, log);
  }

  /** Orders factors by area, and clears both sides of those that cover nothing. */
  public static Factors largestFirst(Factors factors) {
    long[] areas = IntStream.range(0, factors.rank()).mapToLong(factors::area).toArray();
    Factors used = factors.select(Ranking.largest(areas, areas.length));
    return used.append(Factors.empty(used.rows(), used.columns(), areas.length - used.rank()));
  }
}
