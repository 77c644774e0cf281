package org.boolfactor.internal.blocks;

import org.boolfactor.internal.problem.Instance;

/**
 * One column of a 0/1 matrix as bits, with the rows in which the factors cover it. Gains count the
 * ones that are covered less the zeros. To a factor that has the column, a cell is open if no other
 * factor covers it.
 */
final class Slice {
  private final long[] ones;
  private final long[] zeros;
  private final long[] once;
  private final long[] twice;

  /** How many ones have been uncovered, and zeros covered: all that can raise a {@link #gain}. */
  long drift;

  /** Takes one row of an instance, which is a column of its transpose. */
  Slice(Instance instance, int line) {
    ones = instance.paying(line);
    zeros = instance.unlisted(line);
    once = new long[ones.length];
    twice = new long[ones.length];
  }

  /** Takes the rows that are now covered at least once and twice, and says if they are news. */
  boolean cover(long[] nowOnce, long[] nowTwice) {
    long changes = 0;
    for (int w = 0; w < once.length; w++) {
      long changed = once[w] ^ nowOnce[w];
      drift += Long.bitCount(changed & ((once[w] & ones[w]) | (nowOnce[w] & zeros[w])));
      changes |= changed | (twice[w] ^ nowTwice[w]);
      once[w] = nowOnce[w];
      twice[w] = nowTwice[w];
    }
    return changes != 0;
  }

  int uncoveredOnes() {
    int count = 0;
    for (int w = 0; w < once.length; w++) {
      count += Long.bitCount(ones[w] & ~once[w]);
    }
    return count;
  }

  boolean isUncoveredOne(int row) {
    return ((ones[row >>> 6] & ~once[row >>> 6]) >>> row & 1) != 0;
  }

  /** Returns the uncovered ones in some rows, less the uncovered zeros in some. */
  int gain(long[] rowsForOnes, long[] rowsForZeros) {
    int gain = 0;
    for (int w = 0; w < once.length; w++) {
      gain +=
          Long.bitCount(~once[w] & ones[w] & rowsForOnes[w])
              - Long.bitCount(~once[w] & zeros[w] & rowsForZeros[w]);
    }
    return gain;
  }

  /** Returns the like of {@link #gain} for the cells that are open to the factor of some rows. */
  int openGain(long[] owner, long[] rowsForOnes, long[] rowsForZeros) {
    int gain = 0;
    for (int w = 0; w < once.length; w++) {
      long open = open(owner, w);
      gain +=
          Long.bitCount(open & ones[w] & rowsForOnes[w])
              - Long.bitCount(open & zeros[w] & rowsForZeros[w]);
    }
    return gain;
  }

  /** Returns the gain of one row's cell, if it is open to the factor of some rows. */
  int openGain(long[] owner, int row) {
    int w = row >>> 6;
    return (int)
        (((open(owner, w) & ones[w]) >>> row & 1) - ((open(owner, w) & zeros[w]) >>> row & 1));
  }

  /** Adds that gain to the count of every row, or subtracts it. */
  void count(long[] owner, boolean subtract, Counters counters) {
    long[] rows = counters.carries();
    for (int w = 0; w < rows.length; w++) {
      rows[w] = (ones[w] | zeros[w]) & open(owner, w);
    }
    counters.carry(subtract ? ones : zeros);
  }

  private long open(long[] owner, int word) {
    return ~once[word] | (owner[word] & ~twice[word]);
  }
}
