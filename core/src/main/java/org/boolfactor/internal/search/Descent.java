package org.boolfactor.internal.search;

import java.util.SplittableRandom;
import org.boolfactor.backend.Deadline;
import org.boolfactor.internal.blocks.Blocks;
import org.boolfactor.internal.blocks.Noise;
import org.boolfactor.internal.problem.Axis;

/** Takes blocks down to a local optimum: straight, or by way of some heat. */
final class Descent {
  /** The typical heat, in units of a cell's cost, and how far a draw strays on a log scale. */
  private static final double HEAT = 0.2;

  private static final double HEAT_SPREAD = 0.5;

  /** Cooling ends at this share of the heat; below it nothing happens that settling would not. */
  private static final double FINAL_HEAT = 0.3;

  /** Every so many warm sweeps, one looks at all flips. */
  private static final int THOROUGH_EVERY = 4;

  /** Exchanges are expected to gain this multiple of a recent gain, which fades at this rate. */
  private static final double HOPE = 1.3;

  private static final double MEMORY = 0.98;

  /** They are always tried within this many cells of the goal. */
  private static final double LEAST_HOPE = 25;

  private final Blocks<?> blocks;
  private final double cellCost;
  private final SplittableRandom random;
  private final Noise noise;
  private final Deadline deadline;
  private double exchangeGain;

  Descent(Blocks<?> blocks, double cellCost, SplittableRandom random, Deadline deadline) {
    this.blocks = blocks;
    this.cellCost = cellCost;
    this.random = random;
    this.noise = new Noise(random.nextLong());
    this.deadline = deadline;
  }

  /** Flips bits until no flip gains. */
  void settle() {
    noise.cool();
    boolean moving = true;
    while (moving && !deadline.hasPassed()) {
      moving = sweep();
    }
  }

  /** Moves lines between factors, and settles, until that gains nothing. */
  void exchange() {
    long before = blocks.objective();
    boolean moving = true;
    while (moving && !deadline.hasPassed()) {
      moving = blocks.exchange(Axis.ROWS);
      moving |= blocks.exchange(Axis.COLUMNS);
      settle();
    }
    exchangeGain = Math.max(MEMORY * exchangeGain, HOPE * (double) (before - blocks.objective()));
  }

  /** Makes exchanges only if they might lead to a given objective. */
  void exchangeToReach(long objective) {
    if ((double) (blocks.objective() - objective)
        <= Math.max(exchangeGain, LEAST_HOPE * cellCost)) {
      exchange();
    }
  }

  /** Cools what is unsettled over some sweeps, or sooner if the steps run out, and settles. */
  void anneal(int sweeps, long steps) {
    double heat = cellCost * HEAT * StrictMath.exp(random.nextDouble(-HEAT_SPREAD, HEAT_SPREAD));
    long first = blocks.steps();
    double done = 0;
    for (int sweep = 1; done < 1 && !deadline.hasPassed(); sweep++) {
      noise.warm(heat * (1 - done * (1 - FINAL_HEAT)), sweep % THOROUGH_EVERY != 1);
      sweep();
      done = Math.max((double) sweep / sweeps, (double) (blocks.steps() - first) / (double) steps);
    }
    settle();
  }

  private boolean sweep() {
    boolean moved = blocks.sweep(Axis.ROWS, noise);
    return blocks.sweep(Axis.COLUMNS, noise) || moved;
  }
}
