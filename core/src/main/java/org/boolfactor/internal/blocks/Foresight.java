package org.boolfactor.internal.blocks;

import java.util.Arrays;

/**
 * What one factor would gain by flipping a column if its rows then chose again.
 *
 * <p>One column changes a row's gain by at most one. So a new one pays in every row that did not
 * lose by the factor, and a new zero costs only in the rows that gained: two masks give the exact
 * figure, as cheaply as one gives it for fixed rows. A column that was far from paying is not
 * looked at again until enough bits have changed for it to have caught up.
 */
final class Foresight {
  /** The rows that gain nothing or more by the factor, and those that gain something. */
  private final long[] willing;

  private final long[] eager;

  /** For each column, the drift of both together at which it might begin to pay. */
  private final long[] dueAt;

  /** How many rows have become willing, or stopped being eager. */
  private long drift;

  private boolean rowsAreNew;
  private int looks;

  Foresight(int words, int columns) {
    willing = new long[words];
    eager = new long[words];
    dueAt = new long[columns];
  }

  void forget() {
    Arrays.fill(willing, 0);
    Arrays.fill(eager, 0);
    Arrays.fill(dueAt, 0);
    drift = 0;
    rowsAreNew = false;
  }

  /** Takes what each row gains by the factor, and returns the eager rows, not as a copy. */
  long[] learn(Counters gains) {
    for (int w = 0; w < eager.length; w++) {
      long nowWilling = ~gains.negative(w);
      long nowEager = gains.positive(w);
      drift += Long.bitCount(nowWilling & ~willing[w]) + Long.bitCount(eager[w] & ~nowEager);
      willing[w] = nowWilling;
      eager[w] = nowEager;
    }
    rowsAreNew = true;
    return eager;
  }

  /**
   * Returns the column whose flip gains most, else one that can leave for free, else -1. The factor
   * must have just its eager rows.
   */
  int bestFlip(Slice[] slices, Side columns, int factor) {
    int best = -1;
    long most = 0;
    looks = 0;
    for (int column = rowsAreNew ? columns.nextMember(factor, 0) : -1;
        column >= 0;
        column = columns.nextMember(factor, column + 1), looks++) {
      long gain = -slices[column].openGain(eager, eager, willing);
      if (gain >= most) {
        best = column;
        most = gain;
      }
    }
    rowsAreNew = false;
    for (int column = 0; column < dueAt.length; column++) {
      long drifted = drift + slices[column].drift;
      if (drifted - dueAt[column] > most && !columns.contains(factor, column)) {
        long gain = slices[column].gain(willing, eager);
        dueAt[column] = drifted - gain;
        looks++;
        if (gain > most) {
          best = column;
          most = gain;
        }
      }
    }
    return best;
  }

  /** Returns how many columns the last search had to count. */
  int looks() {
    return looks;
  }
}
