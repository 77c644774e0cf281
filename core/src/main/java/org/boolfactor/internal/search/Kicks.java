package org.boolfactor.internal.search;

import java.util.SplittableRandom;
import org.boolfactor.internal.blocks.Blocks;

/** Moves that replace whole factors. One slot of the blocks is always spare. */
final class Kicks {
  private static final double ADDING_SHARE = 0.5;
  private static final double SCOUTING_SHARE = 0.1;
  private static final double DROP_ANOTHER = 0.15;

  private final Blocks<?> blocks;
  private final Seeding seeding;
  private final Descent descent;
  private final SplittableRandom random;
  private final int rank;
  private int spare;
  private int savedSpare;

  /** What a kick has lately cost, and so what looking for a good seed may cost. */
  private long usualSteps;

  /** Takes the last slot as the spare. */
  Kicks(Blocks<?> blocks, Seeding seeding, Descent descent, SplittableRandom random) {
    this.blocks = blocks;
    this.seeding = seeding;
    this.descent = descent;
    this.random = random;
    this.rank = blocks.factors() - 1;
    this.spare = rank;
  }

  int spare() {
    return spare;
  }

  /** Returns the slot of one of the factors. */
  int slot(int factor) {
    return factor < spare ? factor : factor + 1;
  }

  void checkpoint() {
    blocks.checkpoint();
    savedSpare = spare;
  }

  void rollBack() {
    blocks.rollBack();
    spare = savedSpare;
  }

  /** Makes a random move, and leaves the blocks unsettled. */
  void kick() {
    long before = blocks.steps();
    if (random.nextDouble() < ADDING_SHARE) {
      addThenDrop();
    } else {
      dropThenAdd();
    }
    usualSteps += (blocks.steps() - before - usualSteps) / rank;
  }

  /** Adds a factor, lets the others adapt, and drops one that is then of little use. */
  private void addThenDrop() {
    int added = spare;
    if (random.nextDouble() < SCOUTING_SHARE) {
      seeding.scout(added, usualSteps);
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

  /** Drops a random factor, or a few, and seeds them anew. */
  private void dropThenAdd() {
    int factor = slot(random.nextInt(rank));
    blocks.clear(factor);
    if (random.nextDouble() < DROP_ANOTHER) {
      dropThenAdd();
      blocks.clear(factor);
    }
    seeding.plant(factor);
  }
}
