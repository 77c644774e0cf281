package org.boolfactor.exact;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.boolfactor.internal.coverage.Budget;
import org.boolfactor.internal.coverage.Residual;
import org.boolfactor.matrix.BitMatrix;
/**
 * What pairs of sets can do for each other in a choice where each set must save more than a margin.
 *
 * <p>Two sets are rivals, and never both chosen, if one has no more than the margin of gain outside
 * the other. Sets that are not rivals may share losses, and a set's discount is the most that it
 * shares with a number of them. Finding all this costs a pass over the sets for each set.
 */
final class Rivalry {
  private final long[][] rivals;

  /** For each set, the largest losses it shares with one other; in the end, their running sums. */
  private final long[][] discounts;

  private final int[] contenders;

  /** Compares the sets for a choice of the given size. It is incomplete if the budget is spent. */
  Rivalry(Residual problem, int size, long margin, Budget budget) {
    long[] gains = new long[problem.sets()];
    Arrays.setAll(gains, set -> problem.gain(problem.row(set), problem.row(set)));
    contenders = IntStream.range(0, gains.length).filter(set -> gains[set] > margin).toArray();
    rivals = new long[gains.length][BitMatrix.wordsFor(gains.length)];
    discounts = new long[gains.length][size];
    for (int i = 0; i < contenders.length && size > 1 && !budget.isSpent(); i++) {
      int one = contenders[i];
      for (int j = 0; j < i; j++) {
        int other = contenders[j];
        long sharedGain = problem.gain(problem.row(one), problem.row(other));
        if (Math.min(gains[one], gains[other]) - sharedGain <= margin) {
          rivals[one][other >>> 6] |= 1L << other;
          rivals[other][one >>> 6] |= 1L << one;
        } else {
          long sharedLoss = problem.loss(problem.row(one), problem.row(other));
          keepIfLarge(discounts[one], sharedLoss);
          keepIfLarge(discounts[other], sharedLoss);
        }
      }
      budget.spend(i * (problem.words() + 8L));
    }
    for (long[] shares : discounts) {
      for (int others = 1; others < size; others++) {
        shares[others] += shares[others - 1];
      }
    }
  }

  /** Inserts a value among those that descend from index 1 on, pushing out the smallest. */
  private static void keepIfLarge(long[] largest, long value) {
    for (int i = largest.length - 1; i > 0 && largest[i] < value; i--) {
      largest[i] = i > 1 ? Math.min(value, largest[i - 1]) : value;
    }
  }

  /** Returns the sets with more gain than the margin, not as a copy. */
  int[] contenders() {
    return contenders;
  }

  /** Returns the packed rivals of a set, not as a copy. */
  long[] rivals(int set) {
    return rivals[set];
  }

  /** Returns the most loss that a set shares with that many others, counted once for each. */
  long discount(int set, int others) {
    return discounts[set][others];
  }
}
