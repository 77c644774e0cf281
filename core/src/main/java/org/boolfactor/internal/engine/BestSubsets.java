package org.boolfactor.internal.engine;

import java.util.Arrays;
import org.boolfactor.matrix.BitMatrix;

/**
 * For each row, the subsets of the factors that leave it the fewest wrong cells.
 *
 * <p>A subset is numbered by its bits, and 64 subsets share a word. Each has a bit-sliced counter
 * of how many more wrong cells it leaves than the best, less one, so that the sign marks the best.
 * Arrays run along the rows, in loops that the compiler turns into vector instructions.
 */
final class BestSubsets {
  /** By word of subsets, bit of the counter, and row. */
  private final long[][][] counters;

  private final int sign;
  private final long existing;

  /** For each row, the best subsets inside and outside those that change. */
  private final long[] inside;

  private final long[] outside;

  /** For each row, as masks: whether it counts, whether on the other subsets, and which way. */
  private final long[] counting;

  private final long[] others;
  private final long[] downwards;
  private final long[] carries;

  /** For each row, not zero if the last {@link #shift} changed its best subsets. */
  private final long[] changes;

  /** Begins with factors that have no columns, so that all subsets are best. */
  BestSubsets(int rows, int columns, int rank) {
    sign = Integer.SIZE - Integer.numberOfLeadingZeros(columns - 1);
    counters = new long[BitMatrix.wordsFor(1 << rank)][sign + 1][rows];
    Arrays.stream(counters).flatMap(Arrays::stream).forEach(plane -> Arrays.fill(plane, -1));
    existing = -1L >>> Math.max(0, Long.SIZE - (1 << rank));
    inside = new long[rows];
    outside = new long[rows];
    counting = new long[rows];
    others = new long[rows];
    downwards = new long[rows];
    carries = new long[rows];
    changes = new long[rows];
  }

  int words() {
    return counters.length;
  }

  /** Returns the work of a {@link #shift}. */
  long steps() {
    return (long) words() * (sign + 3) * (carries.length / 3 + 10) + 3L * carries.length;
  }

  /** Returns one word of a row's best subsets. */
  long of(int row, int word) {
    return counters[word][sign][row] & existing;
  }

  boolean haveChanged(int row) {
    return changes[row] != 0;
  }

  /**
   * Gives some subsets one wrong cell fewer in some packed rows, and one more in others. Returns
   * the change in the wrong cells of all rows, each on a best subset.
   */
  int shift(long[] subsets, long[] falling, long[] rising) {
    Arrays.fill(inside, 0);
    Arrays.fill(outside, 0);
    Arrays.fill(changes, 0);
    for (int word = 0; word < words(); word++) {
      partition(counters[word][sign], subsets[word], inside, outside);
    }
    long change = 0;
    for (int row = 0; row < inside.length; row++) {
      long falls = -(falling[row >>> 6] >>> row & 1);
      long rises = -(rising[row >>> 6] >>> row & 1);
      long bestFalls = falls & maskIfAny(inside[row]);
      long bestRises = rises & ~maskIfAny(outside[row]);
      // When the best moves with the subsets, it is the other subsets that move against it.
      counting[row] = falls | rises;
      others[row] = bestFalls | bestRises;
      downwards[row] = (falls & ~bestFalls) | bestRises;
      change += bestFalls - bestRises;
    }
    for (int word = 0; word < words(); word++) {
      select(subsets[word], others, counting, carries);
      for (int bit = 0; bit < sign; bit++) {
        count(counters[word][bit], downwards, carries);
      }
      countSign(counters[word][sign], carries, changes);
    }
    return (int) change;
  }

  private static long maskIfAny(long bits) {
    return (bits | -bits) >> (Long.SIZE - 1);
  }

  private static void partition(long[] best, long subsets, long[] inside, long[] outside) {
    long rest = ~subsets;
    for (int row = 0; row < best.length; row++) {
      inside[row] |= best[row] & subsets;
      outside[row] |= best[row] & rest;
    }
  }

  private static void select(long subsets, long[] others, long[] counting, long[] carries) {
    for (int row = 0; row < carries.length; row++) {
      carries[row] = (subsets ^ others[row]) & counting[row];
    }
  }

  private static void count(long[] plane, long[] downwards, long[] carries) {
    for (int row = 0; row < plane.length; row++) {
      long old = plane[row];
      long carry = carries[row];
      plane[row] = old ^ carry;
      carries[row] = carry & (old ^ downwards[row]);
    }
  }

  private static void countSign(long[] plane, long[] carries, long[] changes) {
    for (int row = 0; row < plane.length; row++) {
      plane[row] ^= carries[row];
      changes[row] |= carries[row];
    }
  }
}
