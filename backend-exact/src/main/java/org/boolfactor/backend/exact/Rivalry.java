package org.boolfactor.backend.exact;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.boolfactor.internal.coverage.Budget;
import org.boolfactor.internal.coverage.Residual;
import org.boolfactor.matrix.BitMatrix;

/**
 * What pairs of sets can do for each other in a choice where each set must save more than a margin.
 *
 * <p>Two sets are rivals, and never both chosen, if one has no more than the margin of gain outside
 * the other. Other sets may save more together than apart, by paying a shared loss once; but they
 * also collect a shared gain once. Finding all this costs a pass over the sets for each set.
 */
final class Rivalry {
  private static final int MOST_CACHED_VALUES = 1 << 22;

  private final Residual problem;
  private final Budget budget;
  private final long[][] overlaps;
  private final long[] gains;
  private final int[] contenders;
  private final long[][] rivals;
  private final long[] sharedLosses;

  /**
   * By set and group size n: the most, with one partner, of n shared losses less 2 shared gains.
   */
  private final long[][] synergies;

  private long cachedValues;

  /** Compares the sets for a choice of the given size. It is incomplete if the budget is spent. */
  Rivalry(Residual problem, int size, long margin, Budget budget) {
    this.problem = problem;
    this.budget = budget;
    gains = new long[problem.sets()];
    Arrays.setAll(gains, set -> problem.gain(problem.row(set), problem.row(set)));
    contenders = IntStream.range(0, gains.length).filter(set -> gains[set] > margin).toArray();
    rivals = new long[gains.length][BitMatrix.wordsFor(gains.length)];
    sharedLosses = new long[gains.length];
    overlaps = new long[gains.length][0];
    synergies = new long[gains.length][size + 1];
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
          notePartner(one, sharedGain, sharedLoss);
          notePartner(other, sharedGain, sharedLoss);
        }
      }
      budget.spend(i * (problem.words() + 8L + size));
    }
  }

  private void notePartner(int set, long sharedGain, long sharedLoss) {
    sharedLosses[set] = Math.max(sharedLosses[set], sharedLoss);
    long[] bySize = synergies[set];
    for (int n = bySize.length - 1; n * sharedLoss > 2 * sharedGain; n--) {
      bySize[n] = Math.max(bySize[n], n * sharedLoss - 2 * sharedGain);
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

  /** Returns the whole gain of a set. */
  long gain(int set) {
    return gains[set];
  }

  /** Returns the gain, at 2k, and the loss, at 2k + 1, that a set shares with each contender k. */
  long[] overlaps(int set) {
    if (overlaps[set].length == 0) {
      if (cachedValues > MOST_CACHED_VALUES) {
        Arrays.fill(overlaps, new long[0]);
        cachedValues = 0;
      }
      overlaps[set] = compare(set);
      cachedValues += overlaps[set].length;
    }
    return overlaps[set];
  }

  private long[] compare(int set) {
    long[] shared = new long[2 * gains.length];
    for (int other : contenders) {
      shared[2 * other] = problem.gain(problem.row(set), problem.row(other));
      shared[2 * other + 1] = problem.loss(problem.row(set), problem.row(other));
    }
    budget.spend(contenders.length * (problem.words() + 8L));
    return shared;
  }

  /** Returns the most loss that a set shares with one that is not its rival. */
  long sharedLoss(int set) {
    return sharedLosses[set];
  }

  /**
   * Bounds a set's part in what n sets save together, times 2n, given its gain and loss that are
   * still open.
   *
   * <p>An element in m of the sets is counted m - 1 times too often. That is at most once for each
   * pair of them, and at least 2/n times for each pair; and each set answers for half of a pair.
   * Gain that is no longer open may be the very gain that was shared, so it is given back.
   */
  long promise(int set, int n, long gain, long loss) {
    long fromLosses = Math.min(n * sharedLosses[set], 2 * loss);
    long fromBoth = synergies[set][n] + 2 * (gains[set] - gain);
    return 2L * n * (gain - loss) + (n - 1) * Math.min(fromLosses, fromBoth);
  }
}
