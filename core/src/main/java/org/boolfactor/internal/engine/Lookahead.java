package org.boolfactor.internal.engine;

import java.util.Arrays;

/**
 * What each factor would gain by flipping a column if its rows then chose again.
 *
 * <p>A row is in a factor if it gains by it, so one more or one less cell is worth a known margin
 * to each row. Summing those margins over a column's ones and zeros gives the exact figure, about
 * as cheaply as for fixed rows. A column that was far from paying is not looked at again until
 * enough has changed for it to have caught up.
 */
final class Lookahead {
  private final Slices slices;
  private final Side rows;
  private final Side columns;
  private final View[] views;
  private final Margin lostOne;
  private final Margin lostZero;
  private final long[] open;
  private Margin spareOne;
  private Margin spareZero;
  private long steps;

  /** The best column so far in a search for one, and its gain. */
  private int best;

  private long most;

  /** What is known of one factor. */
  private static final class View {
    Margin newOne;
    Margin newZero;

    /** For each column, the drift of both together at which it might begin to pay. */
    final long[] dueAt;

    /** How far the margins have moved in favour of new columns. */
    long drift;

    /** How many drifts of columns it has seen, or a negative number if all are due for a look. */
    long seen;

    /** The column that gains most by leaving, if any loses nothing, and that gain. */
    int leaving;

    long leavingGain;

    View(int words, int columns) {
      newOne = new Margin(words);
      newZero = new Margin(words);
      dueAt = new long[columns];
    }
  }

  Lookahead(Slices slices, Side rows, Side columns) {
    this.slices = slices;
    this.rows = rows;
    this.columns = columns;
    int words = rows.once.length;
    views = new View[rows.members.length];
    Arrays.setAll(views, factor -> new View(words, slices.count()));
    lostOne = new Margin(words);
    lostZero = new Margin(words);
    spareOne = new Margin(words);
    spareZero = new Margin(words);
    open = new long[words];
    forget();
  }

  void forget() {
    for (View view : views) {
      view.newOne.clear();
      view.newZero.clear();
      Arrays.fill(view.dueAt, 0);
      view.drift = 0;
      view.seen = -1;
      view.leaving = -1;
    }
  }

  /**
   * Takes what each row gains by a factor, which has just the rows that gain.
   *
   * @param reshaped whether its columns have changed, so that all others are due for a look
   */
  void learn(int factor, RowGains gains, boolean reshaped) {
    View view = views[factor];
    Margin one = spareOne;
    Margin zero = spareZero;
    gains.margins(one, zero, lostOne, lostZero);
    long drift = one.excessOver(view.newOne) + view.newZero.excessOver(zero);
    view.drift += drift;
    view.seen = drift > 0 || reshaped ? -1 : view.seen;
    spareOne = view.newOne;
    spareZero = view.newZero;
    view.newOne = one;
    view.newZero = zero;
    view.leaving = -1;
    view.leavingGain = 0;
    for (int j = columns.nextMember(factor, 0); j >= 0; j = columns.nextMember(factor, j + 1)) {
      slices.get(j).openZeros(rows.members[factor], open);
      long gain = lostZero.sum(open, Long.MAX_VALUE);
      slices.get(j).openOnes(rows.members[factor], open);
      gain -= lostOne.sum(open, gain + 1);
      steps += open.length / 2 + (lostZero.size() + lostOne.size()) / 2 + 20;
      if (gain >= view.leavingGain) {
        view.leaving = j;
        view.leavingGain = gain;
      }
    }
    steps += 6L * open.length + one.size() + zero.size() + 50;
  }

  /** Returns the column whose flip gains most, else one that can leave for free, else -1. */
  int bestFlip(int factor) {
    View view = views[factor];
    best = view.leaving;
    most = best < 0 ? 0 : view.leavingGain;
    long news = slices.driftCount() - view.seen;
    if (view.seen < 0 || 4 * news > slices.count()) {
      for (int column = 0; column < slices.count(); column++) {
        consider(view, factor, column);
      }
      steps += slices.count();
    } else {
      for (long index = view.seen; index < slices.driftCount(); index++) {
        consider(view, factor, slices.drifted(index));
      }
      steps += 4 * news + 4;
    }
    view.seen = best < 0 ? slices.driftCount() : -1;
    return best;
  }

  private void consider(View view, int factor, int column) {
    long drift = view.drift + slices.drift[column];
    if (drift - view.dueAt[column] > most && !columns.contains(factor, column)) {
      Slice slice = slices.get(column);
      long gain = view.newOne.sum(slice.uncoveredOnes, Long.MAX_VALUE);
      gain -= view.newZero.sum(slice.uncoveredZeros, 2 * gain + 1);
      view.dueAt[column] = drift - gain;
      steps += (view.newOne.size() + view.newZero.size()) / 2 + 10;
      if (gain > most) {
        best = column;
        most = gain;
      }
    }
  }

  /** Returns the work done since this was last asked. */
  long takeSteps() {
    long taken = steps;
    steps = 0;
    return taken;
  }
}
