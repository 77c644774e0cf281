package org.boolfactor.internal.paper;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.boolfactor.internal.run.Incumbent;
import org.boolfactor.internal.run.Run;
import org.boolfactor.internal.run.Solution;
import org.boolfactor.internal.run.Starts;
import org.boolfactor.internal.run.Target;
import org.boolfactor.matrix.Factors;
import org.boolfactor.run.StopReason;

/** The paper's three algorithms: AO from one start, MS-AO from many, and MS-Comb-AO. */
public final class MultiStart implements Starts.Plan<Solution> {
  private static final double SHARE_FOR_STARTS = 0.75;
  private static final int POOL_GROWTH = 4;
  private static final double SHARE_FOR_PART = 0.4;
  private static final double SHARE_FOR_WHOLE_POOL = 0.9;
  private static final int LOOK_AHEAD = 256;

  /** With no limit, it ends after this many starts, or seconds, without an improvement. */
  private static final int PATIENT_STARTS = 1000;

  private static final Duration PATIENT_TIME = Duration.ofSeconds(10);

  private final Run run;
  private final Target target;
  private final int rank;
  private final Incumbent incumbent;
  private final FactorPool pool;
  private int fruitlessStarts;
  private Duration improvedAt = Duration.ZERO;

  public MultiStart(Run run, Target target, int rank, Incumbent incumbent) {
    this.run = run;
    this.target = target;
    this.rank = rank;
    this.incumbent = incumbent;
    this.pool = new FactorPool(Combination.affordableFactors(target.instance(), rank));
  }

  /** Runs AO from the first start, on all threads. */
  public StopReason once() {
    improve(InitialFactors.of(run, target, rank, 0));
    run.starts().increment();
    return run.stopReasonOr(StopReason.STALLED);
  }

  /** Runs AO from as many starts as the limits allow. */
  public StopReason repeatedly() {
    return Starts.run(run, this);
  }

  /** Runs starts for three quarters of the time, then combines their factors and runs AO again. */
  public StopReason withCombination() {
    StopReason reason = Starts.run(run.withDeadline(run.deadline().share(SHARE_FOR_STARTS)), this);
    List<Factors> factors = pool.factors();
    // A general solver may get nowhere with the whole pool, so its best parts go first.
    for (int size = rank;
        size < factors.size() && !incumbent.isOptimal() && !run.deadline().hasPassed(); ) {
      size = Math.min(factors.size(), POOL_GROWTH * size);
      double share = size == factors.size() ? SHARE_FOR_WHOLE_POOL : SHARE_FOR_PART;
      improve(
          Combination.best(
              run.withDeadline(run.deadline().share(share)),
              target.instance(),
              incumbent.best().factors(),
              factors.subList(0, size)));
    }
    if (factors.size() <= rank) {
      improve(incumbent.best().factors());
    }
    return run.stopReasonOr(reason);
  }

  private void improve(Factors start) {
    incumbent.offer(start);
    AlternatingOptimization.from(
        run, target.instance(), start, BooleanLeastSquares.USUAL_EFFORT, incumbent::offer);
  }

  @Override
  public Function<Run, Solution> start(long index) {
    return own ->
        AlternatingOptimization.from(
            own, target.instance(), InitialFactors.of(own, target, rank, index));
  }

  @Override
  public void merge(Solution outcome) {
    fruitlessStarts++;
    if (outcome.objective() < incumbent.best().objective()) {
      fruitlessStarts = 0;
      improvedAt = run.deadline().elapsed();
    }
    incumbent.offer(outcome);
    pool.add(outcome);
  }

  @Override
  public boolean isFinished() {
    boolean slow =
        fruitlessStarts > 0
            && run.deadline().elapsed().minus(improvedAt).compareTo(PATIENT_TIME) > 0;
    return incumbent.isOptimal()
        || (run.isOpenEnded() && (fruitlessStarts >= PATIENT_STARTS || slow));
  }

  @Override
  public int lookAhead(long merged) {
    return LOOK_AHEAD;
  }
}
