package org.boolfactor.internal.blocks;

import java.util.Arrays;

/**
 * A signed count for each of many lines, in two's complement with a bit plane for each binary
 * digit. One operation on a word then counts for 64 lines, and the loops suit vector instructions.
 */
final class Counters {
  private final long[][] planes;
  private final long[] carries;
  private int used;

  /** Makes room for counts of up to that many terms. */
  Counters(int words, int mostTerms) {
    planes = new long[planesFor(mostTerms)][words];
    carries = new long[words];
  }

  private static int planesFor(int terms) {
    return Integer.SIZE + 1 - Integer.numberOfLeadingZeros(terms);
  }

  /** Sets every count to zero, ahead of at most that many terms. Returns the planes they need. */
  int clear(long terms) {
    used = planesFor((int) terms);
    for (int plane = 0; plane < used; plane++) {
      Arrays.fill(planes[plane], 0);
    }
    return used;
  }

  /** Returns the scratch space in which to mark the lines for {@link #carry}. */
  long[] carries() {
    return carries;
  }

  /** Changes the count of each marked line by one: down if it is among the given, else up. */
  void carry(long[] down) {
    for (int plane = 0; plane < used; plane++) {
      ripple(planes[plane], carries, down);
    }
  }

  private static void ripple(long[] digits, long[] carry, long[] down) {
    for (int w = 0; w < digits.length; w++) {
      long digit = digits[w];
      long carried = carry[w];
      digits[w] = digit ^ carried;
      carry[w] = carried & (digit ^ down[w]);
    }
  }

  long negative(int word) {
    return planes[used - 1][word];
  }

  long positive(int word) {
    long any = 0;
    for (int plane = 0; plane < used - 1; plane++) {
      any |= planes[plane][word];
    }
    return any & ~negative(word);
  }

  /** Returns the summed counts of some lines in one word. */
  long sum(int word, long lines) {
    long sum = -Long.bitCount(negative(word) & lines);
    for (int plane = used - 2; plane >= 0; plane--) {
      sum = 2 * sum + Long.bitCount(planes[plane][word] & lines);
    }
    return sum;
  }
}
