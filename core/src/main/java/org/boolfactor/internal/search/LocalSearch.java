package org.boolfactor.internal.search;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.boolfactor.backend.Deadline;
import org.boolfactor.internal.blocks.Blocks;
import org.boolfactor.internal.problem.Axis;
import org.boolfactor.internal.problem.Solution;
import org.boolfactor.matrix.Factors;

/**
 * One start of iterated local search: kick, descend, and keep the result if it is no worse, or now
 * and then if it is slightly worse.
 */
final class LocalSearch {
  private static final int BRIEF_SWEEPS = 12;
  private static final long WARM_STEPS = 12_000_000;
  private static final long COOL_STEPS = 5_000_000;
  private static final double COOL_ANNEALING_SHARE = 0.3;
  private static final int SLOW_SWEEPS = 250;
  private static final long SLOW_STEPS = 400_000_000;

  /** The typical setback that is accepted: a share of the error a factor, or a few cells. */
  private static final double TOLERANCE = 0.025;

  private static final double FEWEST_CELLS = 1.2;
  private static final double MOST_CELLS = 4.5;

  /** It gives up after between these many kicks a factor without progress, as the steps decide. */
  private static final int LEAST_KICKS = 3;

  private static final int LEAST_KEEN_KICKS = 6;
  private static final int MOST_KICKS = 30;
  private static final long PATIENT_STEPS = 60_000_000;

  /** Progress is a gain of at least this share of all that is gained. */
  private static final double NOTICEABLE = 0.0003;

  private final Blocks<?> blocks;
  private final Seeding seeding;
  private final Descent descent;
  private final Kicks kicks;
  private final SplittableRandom random;
  private final Deadline deadline;
  private final Landscape landscape;
  private final int rank;
  private final long firstStep;

  /** Empties the blocks, which have one slot more than the rank. */
  LocalSearch(
      Landscape landscape,
      Blocks<?> blocks,
      List<Factors> donors,
      SplittableRandom random,
      Deadline deadline) {
    blocks.reset();
    this.blocks = blocks;
    this.seeding = new Seeding(landscape.instance(), blocks, donors, random, deadline);
    this.descent = new Descent(blocks, landscape.cellCost(), random, deadline);
    this.kicks = new Kicks(blocks, seeding, descent, random);
    this.random = random;
    this.deadline = deadline;
    this.landscape = landscape;
    this.rank = blocks.factors() - 1;
    this.firstStep = blocks.steps();
  }

  /** Returns the work done in this start. */
  long steps() {
    return blocks.steps() - firstStep;
  }

  void load(Factors factors) {
    for (int factor = 0; factor < rank && !deadline.hasPassed(); factor++) {
      blocks.clear(kicks.slot(factor));
      blocks.assign(Axis.ROWS, kicks.slot(factor), factors.rowSets().words(factor));
      blocks.assign(Axis.COLUMNS, kicks.slot(factor), factors.columnSets().words(factor));
    }
  }

  void plantRandomly() {
    for (int factor = 0; factor < rank && !deadline.hasPassed(); factor++) {
      seeding.plant(kicks.slot(factor));
    }
  }

  /** Replaces the factors that are of no use by greedy ones. */
  void fillGreedily() {
    for (int factor = 0; factor < rank && !deadline.hasPassed(); factor++) {
      if (blocks.worth(kicks.slot(factor)) <= 0) {
        blocks.clear(kicks.slot(factor));
        seeding.plantGreedily(kicks.slot(factor));
      }
    }
  }

  /** Kicks, whatever comes of it. */
  void mutate(int times) {
    for (int kick = 0; kick < times && !deadline.hasPassed(); kick++) {
      kicks.kick();
      descent.settle();
    }
  }

  /** Searches until it stalls, shows each new best, and returns the last. */
  Solution improve(Temper temper, Consumer<Solution> onBest) {
    onBest.accept(blocks.without(kicks.spare()));
    if (temper == Temper.COOL) {
      descent.anneal(SLOW_SWEEPS, SLOW_STEPS);
    } else {
      descend(temper);
    }
    descent.exchange();
    Solution best = iterate(temper, onBest);
    if (temper == Temper.WARM && !deadline.hasPassed()) {
      load(best.factors());
      descent.anneal(SLOW_SWEEPS, SLOW_STEPS);
      descent.exchange();
      best = best.or(snapshot());
      onBest.accept(best);
    }
    return best;
  }

  private Solution iterate(Temper temper, Consumer<Solution> onBest) {
    Solution best = snapshot();
    onBest.accept(best);
    long current = best.objective();
    double tolerance = tolerance(temper, best);
    long milestone = current;
    long milestoneStep = steps();
    kicks.checkpoint();
    for (int fruitless = 0;
        best.objective() > landscape.floor()
            && isPatient(temper, fruitless, steps() - milestoneStep);
        fruitless++) {
      kicks.kick();
      descend(temper);
      long acceptable = current + (long) (tolerance * random.nextExponential());
      if (blocks.objective() != current) {
        descent.exchangeToReach(acceptable);
      }
      if (blocks.objective() < best.objective()) {
        best = snapshot();
        onBest.accept(best);
      }
      if ((double) best.objective() < (1 + NOTICEABLE) * (double) milestone) {
        milestone = best.objective();
        milestoneStep = steps();
        fruitless = 0;
      }
      if (blocks.objective() <= acceptable) {
        current = blocks.objective();
        kicks.checkpoint();
      } else {
        kicks.rollBack();
      }
    }
    return best;
  }

  private double tolerance(Temper temper, Solution best) {
    double errorPerFactor = (double) (best.objective() - landscape.floor()) / rank;
    return Math.max(
        random.nextDouble(FEWEST_CELLS, MOST_CELLS) * landscape.cellCost(),
        temper == Temper.WARM ? TOLERANCE * errorPerFactor : 0);
  }

  private boolean isPatient(Temper temper, int fruitlessKicks, long fruitlessSteps) {
    int least = temper == Temper.KEEN ? LEAST_KEEN_KICKS : LEAST_KICKS;
    return fruitlessKicks < rank * (fruitlessSteps < PATIENT_STEPS ? MOST_KICKS : least)
        && !deadline.hasPassed();
  }

  private void descend(Temper temper) {
    if (temper == Temper.WARM
        || (temper == Temper.COOL && random.nextDouble() < COOL_ANNEALING_SHARE)) {
      descent.anneal(BRIEF_SWEEPS, temper == Temper.WARM ? WARM_STEPS : COOL_STEPS);
    } else {
      descent.settle();
    }
  }

  private Solution snapshot() {
    if (!deadline.hasPassed()) {
      blocks.prune();
      descent.settle();
    }
    return blocks.without(kicks.spare());
  }
}
