package org.boolfactor.internal.search;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.boolfactor.backend.Deadline;
import org.boolfactor.internal.blocks.Blocks;
import org.boolfactor.internal.paper.AlternatingOptimization;
import org.boolfactor.internal.paper.BooleanLeastSquares;
import org.boolfactor.internal.paper.Combination;
import org.boolfactor.internal.paper.FactorPool;
import org.boolfactor.internal.problem.Instance;
import org.boolfactor.internal.problem.Solution;
import org.boolfactor.internal.run.Incumbent;
import org.boolfactor.internal.run.Run;
import org.boolfactor.internal.run.Starts;

/**
 * A memetic search over the presolved instance.
 *
 * <p>Each start is a {@link LocalSearch}. The first ones begin from the user's factors, a greedy
 * construction, the heaviest lines and random seeds, and found a {@link Population}. Later ones
 * begin from the paper's combination of all members, a cross of two, or a mutation of one. A result
 * that leads its population is finished by alternating optimization on the backend. A population
 * that has converged gives way to a larger one, so short runs exploit and long ones explore.
 */
final class Search implements Starts.Plan<Search.Outcome> {
  private static final int FIRST_POPULATION = 4;
  private static final int LARGEST_POPULATION = 12;
  private static final double COMBINING_SHARE = 0.05;
  private static final double CROSSING_SHARE = 0.55;
  private static final double COMBINATION_EFFORT = 0.005;
  private static final double LEAST_EFFORT = 0.02;
  private static final double EFFORT_PER_STEP = 1e-10;
  private static final long WORTHWHILE_SHRINKING = 3;
  private static final double SHARE_FOR_BACKEND = 0.25;

  /** Fresh memory can come this slowly, and no deadline interrupts the wait for it. */
  private static final double FRESH_BYTES_PER_SECOND = 4e8;

  record Outcome(Population population, Solution solution, Temper temper, long steps) {}

  private record Workspace(Thread thread, boolean sliced) {}

  private final Run run;
  private final Presolve presolve;
  private final Instance instance;
  private final int rank;
  private final Incumbent incumbent;
  private final Landscape landscape;
  private final Stall stall;
  private final Set<Temper> suiting;
  private final List<Opening> openings;
  private final Map<Workspace, Blocks<?>> workspaces = new ConcurrentHashMap<>();
  private Population population = new Population(FIRST_POPULATION);
  private TemperChoice tempers;

  private Search(Run run, Presolve presolve, int rank, Incumbent incumbent, Solution given) {
    this.run = run;
    this.presolve = presolve;
    this.instance = presolve.reduced();
    this.rank = rank;
    this.incumbent = incumbent;
    this.landscape = Landscape.of(instance);
    this.stall = new Stall(instance, rank);
    this.suiting = Temper.suiting(instance, rank);
    this.tempers = TemperChoice.among(suiting);
    this.openings = Opening.all(presolve, given, rank, suiting);
  }

  /** Offers ever better factors to the incumbent, from its own on. */
  static void run(Run run, Instance whole, int rank, Incumbent incumbent) {
    Solution given = incumbent.best();
    incumbent.offer(whole.heaviestLines(rank));
    Optional<Presolve> presolved =
        incumbent.isOptimal() ? Optional.empty() : presolve(whole, rank, run.deadline());
    presolved.ifPresent(
        presolve -> new Search(run, presolve, rank, incumbent, given).runInMemory());
  }

  /** Merged lines have weights, which popcounts cannot honour, so a little merging does not pay. */
  private static Optional<Presolve> presolve(Instance whole, int rank, Deadline deadline) {
    Optional<Presolve> merged = Presolve.of(whole, true, deadline);
    boolean slight =
        merged
            .filter(
                presolve ->
                    WORTHWHILE_SHRINKING * presolve.reduced().entries() > whole.entries()
                        && rank < Math.min(presolve.reduced().rows(), presolve.reduced().columns()))
            .isPresent();
    return slight && Blocks.arePacked(whole, rank + 1)
        ? Presolve.of(whole, false, deadline)
        : merged;
  }

  /** Runs on as many threads as there is room and time for; if that is none, alternates instead. */
  private void runInMemory() {
    long room = Runtime.getRuntime().maxMemory() * 3 / 4 - 24L * instance.entries();
    double seconds =
        run.deadline()
            .remaining()
            .map(left -> left.toMillis() / 1e3)
            .orElse(Double.POSITIVE_INFINITY);
    long bytesPerThread =
        (suiting.contains(Temper.KEEN) ? Blocks.slicedBytes(instance, rank + 1) : 0)
            + (suiting.contains(Temper.COLD) ? Blocks.bytes(instance, rank + 1) : 0);
    long affordable =
        Math.min(room, (long) (FRESH_BYTES_PER_SECOND * (seconds + 1))) / bytesPerThread;
    if (affordable > 0) {
      Starts.run(run.withThreads((int) Math.min(run.threads(), affordable)), this);
      return;
    }
    AlternatingOptimization.from(
        run,
        instance,
        presolve.restrict(incumbent.best().factors()),
        BooleanLeastSquares.USUAL_EFFORT,
        this::offer);
  }

  @Override
  public Function<Run, Outcome> start(long index) {
    Population home = population;
    List<Solution> parents = home.takeFounder() ? List.of() : home.members();
    long toBeat =
        index == 0
            ? 0
            : home.members().stream().mapToLong(Solution::objective).min().orElse(Long.MIN_VALUE);
    TemperChoice choice = tempers;
    return own -> {
      SplittableRandom random = own.random(index);
      Temper temper =
          index < openings.size() ? openings.get((int) index).temper() : choice.draw(random);
      LocalSearch search =
          new LocalSearch(
              landscape,
              blocksFor(temper),
              parents.stream().map(Solution::factors).toList(),
              random,
              own.deadline());
      if (index < openings.size()) {
        search.load(openings.get((int) index).factors());
      } else if (parents.isEmpty()) {
        search.plantRandomly();
      } else {
        breed(own, search, parents, random);
      }
      search.fillGreedily();
      // Only the first start is sure to be merged, so only it may show in a repeatable run.
      Solution best =
          search.improve(temper, index == 0 || !run.isRepeatable() ? this::offer : found -> {});
      if (best.objective() < toBeat) {
        double effort = Math.max(LEAST_EFFORT, EFFORT_PER_STEP * (double) search.steps());
        best =
            AlternatingOptimization.from(
                forBackend(own), instance, best.factors(), effort, round -> {});
      }
      return new Outcome(home, best, temper, search.steps());
    };
  }

  private Blocks<?> blocksFor(Temper temper) {
    return workspaces.computeIfAbsent(
        new Workspace(Thread.currentThread(), temper == Temper.KEEN),
        place ->
            place.sliced() ? Blocks.sliced(instance, rank + 1) : Blocks.of(instance, rank + 1));
  }

  private void breed(Run own, LocalSearch search, List<Solution> parents, SplittableRandom random) {
    int one = random.nextInt(parents.size());
    double draw = parents.size() == 1 ? 1 : random.nextDouble();
    if (draw < COMBINING_SHARE) {
      FactorPool pool = new FactorPool(Combination.affordableFactors(instance, rank));
      parents.forEach(pool::add);
      search.load(
          Combination.best(
              forBackend(own),
              instance,
              parents.get(0).factors(),
              pool.factors(),
              COMBINATION_EFFORT));
    } else if (draw < COMBINING_SHARE + CROSSING_SHARE) {
      int other = (one + 1 + random.nextInt(parents.size() - 1)) % parents.size();
      search.load(
          new Kinship(parents.get(one).factors(), parents.get(other).factors()).child(random));
    } else {
      search.load(parents.get(one).factors());
      search.mutate(random.nextBoolean() ? 0 : 1 + random.nextInt(3));
    }
  }

  /** Keeps a slow backend from taking all the time that is left. */
  private static Run forBackend(Run own) {
    return own.withDeadline(own.deadline().share(SHARE_FOR_BACKEND));
  }

  private void offer(Solution solution) {
    if (solution.objective() < incumbent.best().objective()) {
      incumbent.offer(presolve.expand(solution));
    }
  }

  @Override
  public void merge(Outcome outcome) {
    offer(outcome.solution);
    stall.record(outcome.solution.objective(), outcome.steps);
    if (outcome.population == population && !run.deadline().hasPassed()) {
      if (population.add(outcome.solution)) {
        tempers = tempers.rewarding(outcome.temper);
      }
      if (population.hasConverged()) {
        population = new Population(Math.min(LARGEST_POPULATION, population.capacity() + 1));
      }
    }
  }

  @Override
  public boolean isFinished() {
    return incumbent.isOptimal() || (run.isOpenEnded() && stall.hasStalled());
  }

  @Override
  public int lookAhead(long merged) {
    return (int) Math.min(64, 3 + merged / 8);
  }
}
