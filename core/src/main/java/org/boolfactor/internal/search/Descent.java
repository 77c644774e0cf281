package org.boolfactor.internal.search;

import org.boolfactor.backend.Deadline;
import org.boolfactor.internal.blocks.Axis;
import org.boolfactor.internal.blocks.Blocks;
import org.boolfactor.internal.blocks.Noise;

/** Takes blocks down to a local optimum: straight, or by way of some heat. */
final class Descent {
  /** Cooling ends at this share of the heat; below it nothing happens that settling would not. */
  private static final double FINAL_HEAT = 0.3;

  /** Every so many warm sweeps, one looks at all flips. */
  private static final int THOROUGH_EVERY = 4;

  private final Blocks<?> blocks;
  private final double cellCost;
  private final Noise noise;
  private final Deadline deadline;

  Descent(Blocks<?> blocks, double cellCost, long seed, Deadline deadline) {
    this.blocks = blocks;
    this.cellCost = cellCost;
    this.noise = new Noise(seed);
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
    boolean moving = true;
    while (moving && !deadline.hasPassed()) {
      moving = blocks.exchange(Axis.ROWS);
      moving |= blocks.exchange(Axis.COLUMNS);
      settle();
    }
  }

  /** Cools what is unsettled over some sweeps, or sooner if the steps run out, and settles. */
  void anneal(double heat, int sweeps, long steps) {
    long first = blocks.steps();
    double done = 0;
    for (int sweep = 1; done < 1 && !deadline.hasPassed(); sweep++) {
      noise.warm(cellCost * heat * (1 - done * (1 - FINAL_HEAT)), sweep % THOROUGH_EVERY != 1);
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
