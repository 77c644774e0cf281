package org.boolfactor.internal.search;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.boolfactor.backend.Deadline;
import org.boolfactor.internal.blocks.Axis;
import org.boolfactor.internal.blocks.Blocks;
import org.boolfactor.internal.run.Instance;
import org.boolfactor.internal.run.Solution;
import org.boolfactor.matrix.Factors;

/**
 * One start of iterated local search.
 *
 * <p>A kick either adds a factor in a spare slot and then drops the least useful one, or drops a
 * few factors and seeds them anew. A descent follows. A result that is no worse, or now and then
 * slightly worse, is kept; any other is rolled back. The constants here were tuned together on
 * tables from 100 rows to 100,000, and heats and tolerances are in units of a typical cell's cost.
 */
final class LocalSearch {
  private static final double ADDING_SHARE = 0.5;
  private static final double SCOUTING_SHARE = 0.2;
  private static final double SCOUTING_LENGTH = 1;
  private static final double DROP_ANOTHER = 0.15;
  private static final double WARM_SHARE = 0.3;
  private static final int WARM_SWEEPS = 10;
  private static final double HEAT = 0.2;
  private static final double TOLERANCE = 1.7;
  private static final double EXCHANGE_MEMORY = 0.98;
  private static final double EXCHANGE_HOPE = 1.5;
  private static final int REHEAT_SWEEPS = 300;
  private static final long REHEAT_STEPS = 400_000_000;

  /** It gives up after this many kicks a factor, or this many steps, without a new best. */
  private static final int PATIENT_KICKS = 30;

  private static final double LEAST_KICKS = 1;

  private static final long PATIENT_STEPS = 80_000_000;

  /** Where getting this far was dear, it is patient for this share of those steps. */
  private static final double PATIENT_SHARE = 0.2;

  private final Blocks<?> blocks;
  private final Seeding seeding;
  private final Descent descent;
  private final SplittableRandom random;
  private final Deadline deadline;
  private final double cellCost;
  private final int rank;
  private final long firstStep;
  private int spare;

  /** How much exchanges have lately gained: a result that is further behind skips them. */
  private double exchangeGain;

  /** What a kick has lately cost, and so what looking for a good seed may cost. */
  private double kickSteps;

  /** Empties the blocks, whose last slot is the spare. */
  LocalSearch(
      Instance instance,
      Blocks<?> blocks,
      double cellCost,
      List<Factors> donors,
      SplittableRandom random,
      Deadline deadline) {
    this.blocks = blocks;
    this.seeding = new Seeding(instance, blocks, donors, random, deadline);
    this.descent = new Descent(blocks, cellCost, random.nextLong(), deadline);
    this.random = random;
    this.deadline = deadline;
    this.cellCost = cellCost;
    this.rank = blocks.factors() - 1;
    this.spare = rank;
    blocks.reset();
    this.firstStep = blocks.steps();
  }

  /** Returns the work done in this start. */
  long steps() {
    return blocks.steps() - firstStep;
  }

  void load(Factors factors) {
    for (int factor = 0; factor < rank && !deadline.hasPassed(); factor++) {
      blocks.assign(Axis.ROWS, factor, factors.rowSets().words(factor));
      blocks.assign(Axis.COLUMNS, factor, factors.columnSets().words(factor));
    }
  }

  void plantRandomly() {
    for (int factor = 0; factor < rank && !deadline.hasPassed(); factor++) {
      seeding.plant(factor);
    }
  }

  /** Replaces the factors that are of no use by greedy ones. */
  void fillGreedily() {
    for (int factor = 0; factor <= rank && !deadline.hasPassed(); factor++) {
      if (factor != spare && blocks.worth(factor) <= 0) {
        blocks.clear(factor);
        seeding.plantGreedily(factor);
      }
    }
  }

  /** Kicks, whatever comes of it. */
  void mutate(int kicks) {
    for (int kick = 0; kick < kicks && !deadline.hasPassed(); kick++) {
      kick();
    }
  }

  /** Anneals freshly loaded factors slowly, which moves their outlines but keeps their places. */
  void reheat() {
    descent.anneal(someHeat(), REHEAT_SWEEPS, REHEAT_STEPS);
  }

  /** Searches until it stalls, shows each new best, and returns the last. */
  Solution improve(Consumer<Solution> onBest) {
    descent.settle();
    exchange();
    Solution best = snapshot();
    onBest.accept(best);
    long patience = Math.max(PATIENT_STEPS, (long) (PATIENT_SHARE * (double) steps()));
    long bestStep = steps();
    long current = blocks.objective();
    blocks.checkpoint();
    for (int fruitless = 0;
        fruitless < PATIENT_KICKS * rank
            && (steps() - bestStep < patience || fruitless < LEAST_KICKS * rank)
            && !deadline.hasPassed();
        fruitless++) {
      int savedSpare = spare;
      kick();
      double acceptable = (double) current + TOLERANCE * cellCost * random.nextExponential();
      if (blocks.objective() != current && blocks.objective() <= acceptable + exchangeGain) {
        exchange();
      }
      if (blocks.objective() < best.objective()) {
        best = snapshot();
        onBest.accept(best);
        bestStep = steps();
        fruitless = 0;
      }
      if (blocks.objective() <= acceptable) {
        current = blocks.objective();
        blocks.checkpoint();
      } else {
        blocks.rollBack();
        spare = savedSpare;
      }
    }
    return best;
  }

  private Solution snapshot() {
    blocks.prune();
    descent.settle();
    return blocks.without(spare);
  }

  private void exchange() {
    long before = blocks.objective();
    descent.exchange();
    exchangeGain =
        Math.max(
            EXCHANGE_MEMORY * exchangeGain, EXCHANGE_HOPE * (double) (before - blocks.objective()));
  }

  private void kick() {
    long before = steps();
    if (random.nextDouble() < ADDING_SHARE) {
      addThenDrop();
    } else {
      dropThenAdd();
    }
    if (random.nextDouble() < WARM_SHARE) {
      descent.anneal(someHeat(), WARM_SWEEPS, PATIENT_STEPS / 10);
    } else {
      descent.settle();
    }
    kickSteps += ((double) (steps() - before) - kickSteps) / rank;
  }

  private void addThenDrop() {
    int added = spare;
    if (random.nextDouble() < SCOUTING_SHARE) {
      seeding.scout(added, (long) (SCOUTING_LENGTH * kickSteps));
    } else if (random.nextBoolean()) {
      seeding.split(added);
    } else {
      seeding.plant(added);
    }
    descent.settle();
    double leastWorth = Double.POSITIVE_INFINITY;
    for (int factor = 0; factor <= rank; factor++) {
      double worth = (double) blocks.worth(factor) * (1 + random.nextDouble());
      if (factor != added && worth < leastWorth) {
        spare = factor;
        leastWorth = worth;
      }
    }
    blocks.clear(spare);
  }

  private void dropThenAdd() {
    int factor = (spare + 1 + random.nextInt(rank)) % (rank + 1);
    blocks.clear(factor);
    if (random.nextDouble() < DROP_ANOTHER) {
      dropThenAdd();
      blocks.clear(factor);
    }
    seeding.plant(factor);
  }

  private double someHeat() {
    return HEAT * StrictMath.exp(random.nextDouble() - 0.5);
  }
}
