package org.boolfactor.internal.blocks;

import java.util.Arrays;
import org.boolfactor.internal.problem.Axis;
import org.boolfactor.internal.problem.Instance;
import org.boolfactor.program.CostMatrix;

/**
 * Blocks that keep the cost of every flip up to date, for any costs, weights and rank.
 *
 * <p>Reading a cost takes constant time. Making a flip touches only the flipped line: its stored
 * entries and its covered cells. So a sparse matrix costs in proportion to its ones, and a move
 * that changes little costs little at any rank.
 */
final class TrackedBlocks extends Blocks<TrackedSide> {
  private final long background;
  private final Noise cold = new Noise(0);

  TrackedBlocks(Instance instance, int factors) {
    super(new TrackedSide(instance, factors), new TrackedSide(instance.transpose(), factors));
    background = instance.byRow().background();
  }

  @Override
  long membershipCost(Axis axis, int factor, int line) {
    return side(axis).excess[factor][line] + background * side(axis.across()).mass[factor];
  }

  @Override
  public long residual(Axis axis, int line) {
    return side(axis).residual[line];
  }

  @Override
  public boolean sweep(Axis axis, Noise noise) {
    boolean any = false;
    for (int factor = 0; factor < factors(); factor++) {
      if (side(axis).isUnsettled(factor)) {
        sweep(axis, factor, noise);
        any = true;
      }
    }
    return any;
  }

  /** Finds none, as the cost of two flips together is not tracked. */
  @Override
  public boolean exchange(Axis axis) {
    return false;
  }

  @Override
  public void optimize(Axis axis, int factor) {
    sweep(axis, factor, cold);
  }

  private void sweep(Axis axis, int factor, Noise noise) {
    TrackedSide side = side(axis);
    long[] excess = side.excess[factor];
    long[] members = side.members[factor];
    long width = side(axis.across()).mass[factor];
    long base = background * width;
    long ceiling = noise.ceiling(width);
    for (int w = 0; w < members.length; w++) {
      int first = w * Long.SIZE;
      long in = members[w];
      long below = below(excess, first, Math.min(Long.SIZE, side.lines - first), ceiling - base);
      for (long rest = in | below; rest != 0; rest &= rest - 1) {
        int bit = Long.numberOfTrailingZeros(rest);
        long cost =
            (in >>> bit & 1) == 0 ? excess[first + bit] + base : -excess[first + bit] - base;
        if (cost < ceiling && cost < noise.threshold(ceiling)) {
          flip(axis, factor, first + bit);
        }
      }
    }
    if (!noise.isWarm()) {
      side.settle(factor);
    }
    steps += side.lines / 2 + 20;
  }

  /** Returns a bit for each of some values that is below a limit. Most often none is. */
  private static long below(long[] values, int first, int count, long limit) {
    long bits = 0;
    for (int i = first; i < first + count; i++) {
      if (values[i] < limit) {
        bits |= 1L << i;
      }
    }
    return bits;
  }

  @Override
  public void flip(Axis axis, int factor, int line) {
    TrackedSide side = side(axis);
    TrackedSide across = side(axis.across());
    int sign = side.contains(factor, line) ? -1 : 1;
    long weight = (long) sign * side.weights[line];
    objective += weight * membershipCost(axis, factor, line);
    changeCells(side, across, factor, line, sign);

    long[] excess = across.excess[factor];
    long[] covered = across.once;
    CostMatrix costs = side.costs;
    for (int entry = costs.firstEntry(line), end = costs.firstEntry(line + 1);
        entry < end;
        entry++) {
      int cell = costs.entryElement(entry);
      long uncovered = (covered[cell >>> 6] >>> cell & 1) - 1;
      excess[cell] += (weight * (costs.entryCost(entry) - background)) & uncovered;
    }
    for (int w = Side.nextBit(across.gathered, 0);
        w >= 0;
        w = Side.nextBit(across.gathered, w + 1)) {
      steps += Long.bitCount(covered[w]);
      for (long rest = covered[w]; rest != 0; rest &= rest - 1) {
        excess[w * Long.SIZE + Long.numberOfTrailingZeros(rest)] -= weight * background;
      }
    }
    side.toggle(factor, line);
    across.touch(factor);
  }

  /** Skips the updates of the factor's own costs that flips would make: they all end at zero. */
  @Override
  public void clear(int factor) {
    objective += worth(factor);
    Axis narrow = narrow(factor);
    TrackedSide side = side(narrow);
    for (int line = side.nextMember(factor, 0);
        line >= 0;
        line = side.nextMember(factor, line + 1)) {
      changeCells(side, side(narrow.across()), factor, line, -1);
    }
    forget(side, factor);
    forget(side(narrow.across()), factor);
  }

  private static void forget(TrackedSide side, int factor) {
    side.empty(factor);
    Arrays.fill(side.excess[factor], 0);
    side.touch(factor);
  }

  /**
   * Tells the other factors that a factor now covers, or no longer covers, its cells in a line, and
   * leaves what they cover of the line gathered across.
   */
  private void changeCells(TrackedSide side, TrackedSide across, int factor, int line, int sign) {
    steps += 2L * across.gather(side, line, factor);
    steps += 3L * (side.costs.firstEntry(line + 1) - side.costs.firstEntry(line)) + 60;
    if (across.mass[factor] == 0) {
      return;
    }
    CostMatrix costs = side.costs;
    int from = costs.firstEntry(line);
    int to = costs.firstEntry(line + 1);
    for (int entry = from; entry < to; entry++) {
      across.crossing[costs.entryElement(entry)] = costs.entryCost(entry) - background;
    }
    for (int word = 0; word < side.factorWords; word++) {
      tellFactors(word, side, across, factor, line, sign);
    }
    for (int entry = from; entry < to; entry++) {
      across.crossing[costs.entryElement(entry)] = 0;
    }
  }

  /**
   * Updates one word of the other factors. A cell that nothing else covers matters to each factor
   * that is one flip from covering it, and a cell that one other factor covers matters to that one.
   */
  private void tellFactors(
      int word, TrackedSide side, TrackedSide across, int factor, int line, int sign) {
    long[] cells = across.members[factor];
    long ofLine = side.othersIn(line, word, factor);
    long touchedHere = 0;
    long touchedAcross = 0;
    long[] occupied = across.occupied[factor];
    for (int w = Side.nextBit(occupied, 0); w >= 0; w = Side.nextBit(occupied, w + 1)) {
      for (long rest = cells[w] & ~across.twice[w]; rest != 0; rest &= rest - 1) {
        int cell = w * Long.SIZE + Long.numberOfTrailingZeros(rest);
        long cost = across.crossing[cell] + background;
        long alone = (across.once[w] >>> cell & 1) - 1;
        long ofCell = across.othersIn(cell, word, factor);
        long here = ofCell & (ofLine | alone);
        long there = ofLine & (ofCell | alone);
        subtract(side.excess, word, here, line, sign * cost * across.weights[cell]);
        subtract(across.excess, word, there, cell, sign * cost * side.weights[line]);
        touchedHere |= here;
        touchedAcross |= there;
        long gained = word == 0 ? sign * (cost & (cost >> 63) & alone) : 0;
        side.residual[line] += gained * across.weights[cell];
        across.residual[cell] += gained * side.weights[line];
        steps += 15;
      }
    }
    side.touch(word, touchedHere);
    across.touch(word, touchedAcross);
  }

  private static void subtract(long[][] excess, int word, long factors, int line, long amount) {
    for (long rest = factors; rest != 0; rest &= rest - 1) {
      excess[word * Long.SIZE + Long.numberOfTrailingZeros(rest)][line] -= amount;
    }
  }
}
