package org.boolfactor.internal.search;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import org.boolfactor.backend.Deadline;
import org.boolfactor.internal.blocks.Blocks;
import org.boolfactor.internal.problem.Axis;
import org.boolfactor.internal.problem.Instance;
import org.boolfactor.matrix.Factors;
import org.boolfactor.program.CostMatrix;

/** Ways to begin a new factor in an empty slot. */
final class Seeding {
  private static final double DONATED_SHARE = 0.1;
  private static final int MOST_DRAWS = 512;
  private static final int SAMPLED_LINES = 4096;
  private static final int LOPSIDED = 16;

  private final Instance instance;
  private final Blocks<?> blocks;
  private final List<Factors> donors;
  private final SplittableRandom random;
  private final Deadline deadline;

  /** Seeds now and then with a factor of a donor, if there are any. */
  Seeding(
      Instance instance,
      Blocks<?> blocks,
      List<Factors> donors,
      SplittableRandom random,
      Deadline deadline) {
    this.instance = instance;
    this.blocks = blocks;
    this.donors = donors;
    this.random = random;
    this.deadline = deadline;
  }

  /** Seeds one side of a factor from the data or a donor, and optimises each side once. */
  void plant(int factor) {
    Axis axis = randomAxis();
    if (!donors.isEmpty() && random.nextDouble() < DONATED_SHARE) {
      Factors donor = donors.get(random.nextInt(donors.size()));
      blocks.assign(axis, factor, axis.of(donor).words(random.nextInt(donor.rank())));
    } else {
      switch (random.nextInt(4)) {
        case 0 -> takeNeighbours(axis, factor);
        case 1 -> blocks.assign(axis, factor, onesOfCrossingLine(axis));
        default -> blocks.flip(axis, factor, promisingLine(axis));
      }
    }
    respond(axis, factor);
  }

  /** Seeds a factor with lines taken from another: a random half, or those of a crossing line. */
  void split(int factor) {
    Axis axis = randomAxis();
    int other = random.nextInt(blocks.factors());
    long[] rest = blocks.members(axis, other);
    long[] part =
        random.nextBoolean() ? random.longs(rest.length).toArray() : onesOfCrossingLine(axis);
    for (int w = 0; w < rest.length; w++) {
      part[w] &= rest[w];
      rest[w] &= ~part[w];
    }
    blocks.assign(axis, other, rest);
    blocks.assign(axis, factor, part);
    respond(axis, factor);
  }

  /**
   * Grows a factor from the column and the row with the most left to gain, and keeps the better.
   */
  void plantGreedily(int factor) {
    keepBest(factor, seed -> seed < 2, this::heaviestLine);
  }

  /** Grows a factor from one promising line after another for some steps, and keeps the best. */
  void scout(int factor, long steps) {
    long end = blocks.steps() + steps;
    keepBest(factor, seed -> seed < 2 || blocks.steps() < end, this::promisingLine);
  }

  private void keepBest(int factor, IntPredicate goesOn, ToIntFunction<Axis> seeds) {
    long bestObjective = blocks.objective();
    long[] bestRows = blocks.members(Axis.ROWS, factor);
    long[] bestColumns = blocks.members(Axis.COLUMNS, factor);
    for (int seed = 0; goesOn.test(seed) && !deadline.hasPassed(); seed++) {
      Axis axis = seed % 2 == 0 ? Axis.COLUMNS : Axis.ROWS;
      blocks.flip(axis, factor, seeds.applyAsInt(axis));
      long before;
      do {
        before = blocks.objective();
        respond(axis, factor);
      } while (blocks.objective() < before && !deadline.hasPassed());
      if (blocks.objective() < bestObjective) {
        bestObjective = blocks.objective();
        bestRows = blocks.members(Axis.ROWS, factor);
        bestColumns = blocks.members(Axis.COLUMNS, factor);
      }
      blocks.clear(factor);
    }
    blocks.assign(Axis.ROWS, factor, bestRows);
    blocks.assign(Axis.COLUMNS, factor, bestColumns);
  }

  private void respond(Axis seeded, int factor) {
    blocks.optimize(seeded.across(), factor);
    blocks.optimize(seeded, factor);
  }

  private Axis randomAxis() {
    return random.nextBoolean() ? Axis.ROWS : Axis.COLUMNS;
  }

  private long[] onesOfCrossingLine(Axis axis) {
    return axis.across().asRows(instance).paying(promisingLine(axis.across(), 2));
  }

  /** Takes a line, and another that has an entry in one of the same places. */
  private void takeNeighbours(Axis axis, int factor) {
    Instance lines = axis.asRows(instance);
    int line = promisingLine(axis, 2);
    int neighbour = randomEntry(lines.byColumn(), randomEntry(lines.byRow(), line));
    blocks.flip(axis, factor, line);
    if (neighbour != line) {
      blocks.flip(axis, factor, neighbour);
    }
  }

  private int randomEntry(CostMatrix costs, int line) {
    return costs.entryElement(random.nextInt(costs.firstEntry(line), costs.firstEntry(line + 1)));
  }

  /** Returns a line that is as likely to be in the top tenth as in the top hundredth, and so on. */
  private int promisingLine(Axis axis) {
    int most = Math.min(MOST_DRAWS, axis.asRows(instance).rows() / 2 + 1);
    return promisingLine(axis, (int) StrictMath.pow(most, random.nextDouble()));
  }

  /** Returns the line with the most left to gain among a few drawn at random. */
  private int promisingLine(Axis axis, int draws) {
    int lines = axis.asRows(instance).rows();
    return heaviestOf(axis, draws, draw -> random.nextInt(lines));
  }

  /** Of very many short lines, a sample holds one that is about as heavy. */
  private int heaviestLine(Axis axis) {
    Instance lines = axis.asRows(instance);
    return lines.rows() > Math.max(SAMPLED_LINES, (long) LOPSIDED * lines.columns())
        ? promisingLine(axis, SAMPLED_LINES)
        : heaviestOf(axis, lines.rows(), line -> line);
  }

  private int heaviestOf(Axis axis, int count, IntUnaryOperator candidates) {
    CostMatrix weights = axis.asRows(instance).byColumn();
    int heaviest = 0;
    long most = -1;
    for (int i = 0; i < count; i++) {
      int line = candidates.applyAsInt(i);
      long gain = blocks.residual(axis, line) * weights.weight(line);
      if (gain > most) {
        most = gain;
        heaviest = line;
      }
    }
    return heaviest;
  }
}
