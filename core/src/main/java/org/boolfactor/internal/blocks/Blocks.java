package org.boolfactor.internal.blocks;

import java.util.List;
import java.util.stream.IntStream;
import org.boolfactor.internal.problem.Axis;
import org.boolfactor.internal.problem.Instance;
import org.boolfactor.internal.problem.Solution;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.matrix.Factors;

/**
 * Factors that change one bit at a time and always know their objective. The subclasses differ in
 * how they learn what a flip would cost. Not thread-safe; moves allocate nothing.
 */
public abstract class Blocks<S extends Side> {
  private final S rows;
  private final S columns;
  private long savedObjective;
  long objective;
  long steps;

  Blocks(S rows, S columns) {
    this.rows = rows;
    this.columns = columns;
  }

  /** Returns empty factors, of the kind that is faster on this instance. */
  public static Blocks<?> of(Instance instance, int factors) {
    return PackedBlocks.suits(instance, factors)
        ? new PackedBlocks(instance, factors)
        : new TrackedBlocks(instance, factors);
  }

  /** Returns empty factors that look a move ahead, for an instance that {@link #canSlice} takes. */
  public static Blocks<?> sliced(Instance instance, int factors) {
    return new SlicedBlocks(instance, factors);
  }

  public static boolean canSlice(Instance instance) {
    return SlicedBlocks.suits(instance);
  }

  /** Returns whether factors of this instance could be counted by popcounts. */
  public static boolean arePacked(Instance instance, int factors) {
    return PackedBlocks.suits(instance, factors) || canSlice(instance);
  }

  /** Returns about how much memory the blocks of {@link #of} take at most. */
  public static long bytes(Instance instance, int factors) {
    return ((long) instance.rows() + instance.columns()) * (17L * factors + 40);
  }

  /** Returns the same for {@link #sliced} blocks. */
  public static long slicedBytes(Instance instance, int factors) {
    long longer = Math.max(instance.rows(), instance.columns());
    long shorter = Math.min(instance.rows(), instance.columns());
    return longer * (shorter / 2 + factors + 16) + shorter * (9L * factors + 200);
  }

  /** Returns what one copy of a line would gain if its uncovered cells that pay were covered. */
  public abstract long residual(Axis axis, int line);

  /**
   * Visits the lines of an axis once, and makes the flips that the noise accepts. It skips flips
   * whose cost is unchanged since a cold sweep refused them.
   *
   * @return whether there was anything to visit
   */
  public abstract boolean sweep(Axis axis, Noise noise);

  /** Gives one side of one factor its optimum, the rest being as it is. */
  public abstract void optimize(Axis axis, int factor);

  /** Puts a line into a factor, or takes it out. */
  public abstract void flip(Axis axis, int factor, int line);

  /** Moves lines from one factor to another where that gains and is cheap to see; says if any. */
  public abstract boolean exchange(Axis axis);

  /** Empties a factor. */
  public abstract void clear(int factor);

  /** Returns what it costs for one copy of a line to be in a factor, the rest being as it is. */
  abstract long membershipCost(Axis axis, int factor, int line);

  final S side(Axis axis) {
    return axis == Axis.ROWS ? rows : columns;
  }

  /** Returns the axis on which a factor has fewer lines. */
  Axis narrow(int factor) {
    return rows.mass[factor] < columns.mass[factor] ? Axis.ROWS : Axis.COLUMNS;
  }

  public final long objective() {
    return objective;
  }

  /** Returns a count of the work so far, in about nanoseconds, that does not depend on a clock. */
  public final long steps() {
    return steps;
  }

  public final int factors() {
    return rows.mass.length;
  }

  /** Returns a copy of a factor's packed lines. */
  public final long[] members(Axis axis, int factor) {
    return side(axis).members[factor].clone();
  }

  /** Returns how much the objective would rise without a factor. */
  public final long worth(int factor) {
    Axis axis = narrow(factor);
    S side = side(axis);
    long cost = 0;
    for (int line = side.nextMember(factor, 0);
        line >= 0;
        line = side.nextMember(factor, line + 1)) {
      cost += side.weights[line] * membershipCost(axis, factor, line);
    }
    return -cost;
  }

  /** Takes lines out of the factors in which they gain nothing. */
  public void prune() {
    for (Axis axis : List.of(Axis.ROWS, Axis.COLUMNS)) {
      S side = side(axis);
      for (int factor = 0; factor < factors(); factor++) {
        for (int line = side.nextMember(factor, 0);
            line >= 0;
            line = side.nextMember(factor, line + 1)) {
          if (membershipCost(axis, factor, line) >= 0) {
            flip(axis, factor, line);
          }
        }
      }
    }
  }

  /** Empties all factors, and leaves no trace of the moves before. */
  public void reset() {
    for (int factor = 0; factor < factors(); factor++) {
      clear(factor);
    }
    checkpoint();
    rollBack();
  }

  /** Makes one side of a factor the given packed lines. */
  public void assign(Axis axis, int factor, long[] lines) {
    long[] members = side(axis).members[factor];
    for (int w = 0; w < lines.length; w++) {
      for (long rest = lines[w] ^ members[w]; rest != 0; rest &= rest - 1) {
        flip(axis, factor, w * Long.SIZE + Long.numberOfTrailingZeros(rest));
      }
    }
  }

  /** Remembers the present state, which no single flip should improve. */
  public void checkpoint() {
    rows.checkpoint();
    columns.checkpoint();
    savedObjective = objective;
  }

  /** Returns to the last checkpoint. */
  public void rollBack() {
    rows.rollBack();
    columns.rollBack();
    objective = savedObjective;
  }

  /** Returns a copy of the factors, without one that is empty. */
  public final Solution without(int empty) {
    Factors all =
        new Factors(
            BitMatrix.ofWords(rows.members, rows.lines),
            BitMatrix.ofWords(columns.members, columns.lines));
    return new Solution(
        all.select(IntStream.range(0, factors()).filter(k -> k != empty).toArray()), objective);
  }
}
