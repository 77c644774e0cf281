package org.boolfactor.internal.blocks;

import java.util.Arrays;
import org.boolfactor.internal.problem.Axis;
import org.boolfactor.internal.problem.Instance;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.program.CostMatrix;

/**
 * Blocks that treat the long side of a 0/1 matrix, here called the rows, 64 lines at a time.
 *
 * <p>A factor's best rows come from bit-sliced {@link Counters}, at a cost that grows with the
 * factor's own columns only, which suits many narrow factors at any rank. A column is flipped with
 * {@link Foresight} of how the rows will answer, which steps over barriers that single flips need
 * heat for. These blocks ignore noise, and know no weights and no unequal costs.
 */
final class SlicedBlocks extends Blocks<SlicedSide> {
  private static final long MOST_CELLS = 100_000_000;

  private final Axis rowAxis;
  private final SlicedSide rows;
  private final SlicedSide columns;
  private final CostMatrix byRow;
  private final long cellCost;
  private final int words;
  private final Slice[] slices;
  private final Foresight[] foresights;
  private final Counters gains;

  /** The factors whose rows may no longer be their best. */
  private final boolean[] unsettled;

  /** The factors whose columns changed since the checkpoint. Only they take part in exchanges. */
  private final boolean[] reshaped;

  SlicedBlocks(Instance instance, int factors) {
    super(new SlicedSide(instance, factors), new SlicedSide(instance.transpose(), factors));
    rowAxis = instance.rows() >= instance.columns() ? Axis.ROWS : Axis.COLUMNS;
    rows = side(rowAxis);
    columns = side(rowAxis.across());
    byRow = rowAxis.asRows(instance).byRow();
    cellCost = byRow.background();
    words = BitMatrix.wordsFor(rows.lines);
    slices = new Slice[columns.lines];
    Arrays.setAll(slices, column -> new Slice(rowAxis.across().asRows(instance), column));
    foresights = new Foresight[factors];
    Arrays.setAll(foresights, factor -> new Foresight(words, columns.lines));
    gains = new Counters(words, columns.lines);
    unsettled = new boolean[factors];
    reshaped = new boolean[factors];
  }

  static boolean suits(Instance instance) {
    return PackedBlocks.oneCost(instance, MOST_CELLS) == -instance.byRow().background();
  }

  /** Brings the slices up to date with the factors, and unsettles those that see a change. */
  private void catchUp() {
    if (!rows.changed && !columns.changed) {
      return;
    }
    for (int factor = 0; factor < factors(); factor++) {
      for (int column = rows.changedFactors[factor] ? columns.nextMember(factor, 0) : -1;
          column >= 0;
          column = columns.nextMember(factor, column + 1)) {
        columns.changedLines[column] = true;
      }
      unsettled[factor] |= rows.changedFactors[factor] || columns.changedFactors[factor];
      reshaped[factor] |= columns.changedFactors[factor];
      rows.changedFactors[factor] = false;
      columns.changedFactors[factor] = false;
    }
    for (int column = 0; column < slices.length; column++) {
      if (columns.changedLines[column]) {
        columns.changedLines[column] = false;
        recount(column);
      }
    }
    rows.changed = false;
    columns.changed = false;
    steps += factors() + slices.length / 2;
  }

  private void recount(int column) {
    Arrays.fill(rows.once, 0);
    Arrays.fill(rows.twice, 0);
    for (int k = columns.nextFactor(column, 0); k >= 0; k = columns.nextFactor(column, k + 1)) {
      overlay(rows.members[k], rows.once, rows.twice);
      steps += words / 2 + 10;
    }
    if (slices[column].cover(rows.once, rows.twice)) {
      for (int k = columns.nextFactor(column, 0); k >= 0; k = columns.nextFactor(column, k + 1)) {
        unsettled[k] = true;
      }
    }
    steps += 2L * words + 10;
  }

  private static void overlay(long[] lines, long[] once, long[] twice) {
    for (int w = 0; w < lines.length; w++) {
      twice[w] |= once[w] & lines[w];
      once[w] |= lines[w];
    }
  }

  private void clearGains(long terms) {
    steps += (terms + 1) * (gains.clear(terms) + 2) * (words / 3 + 10) + 5L * words;
  }

  /** Counts what each row gains, or would gain, by a factor. */
  private void countGains(int factor) {
    catchUp();
    clearGains(columns.mass[factor]);
    for (int j = columns.nextMember(factor, 0); j >= 0; j = columns.nextMember(factor, j + 1)) {
      slices[j].count(rows.members[factor], false, gains);
    }
  }

  /** Gives a factor, whose gains are counted, other rows. */
  private void setRows(int factor, long[] wanted) {
    for (int w = 0; w < words; w++) {
      long present = rows.members[factor][w];
      if (present != wanted[w]) {
        objective -= cellCost * (gains.sum(w, wanted[w]) - gains.sum(w, present));
        rows.toggle(factor, w, present ^ wanted[w]);
        steps += 3L * Long.bitCount(present ^ wanted[w]) + 10;
      }
    }
  }

  /** Gives a factor the rows that gain by it, and says if any came or went. */
  private boolean settleRows(int factor) {
    countGains(factor);
    setRows(factor, foresights[factor].learn(gains));
    boolean moved = rows.changed;
    catchUp();
    unsettled[factor] = false;
    return moved;
  }

  /** Flips a factor's best column, lets its rows answer, and says if there was one. */
  private boolean reshape(int factor) {
    int column = foresights[factor].bestFlip(slices, columns, factor);
    steps += slices.length + foresights[factor].looks() * (words + 8L);
    if (column >= 0) {
      flip(rowAxis.across(), factor, column);
      settleRows(factor);
    }
    return column >= 0;
  }

  @Override
  public boolean sweep(Axis axis, Noise noise) {
    boolean moved = false;
    for (int factor = 0; factor < factors(); factor++) {
      catchUp();
      moved |= unsettled[factor] && settleRows(factor);
      while (axis != rowAxis && columns.mass[factor] > 0 && reshape(factor)) {
        moved = true;
      }
    }
    return moved;
  }

  @Override
  public void optimize(Axis axis, int factor) {
    if (axis == rowAxis) {
      settleRows(factor);
      return;
    }
    // A column's cost does not depend on the others, so the slices may lag behind meanwhile.
    catchUp();
    for (int column = 0; column < slices.length; column++) {
      long cost = columnCost(factor, column);
      if (columns.contains(factor, column) ? cost > 0 : cost < 0) {
        objective -= Math.abs(cost);
        columns.toggle(factor, column);
      }
    }
  }

  @Override
  public void assign(Axis axis, int factor, long[] lines) {
    if (axis == rowAxis) {
      countGains(factor);
      setRows(factor, lines);
    } else {
      super.assign(axis, factor, lines);
    }
  }

  @Override
  public void flip(Axis axis, int factor, int line) {
    long cost = membershipCost(axis, factor, line);
    objective += side(axis).contains(factor, line) ? -cost : cost;
    side(axis).toggle(factor, line);
  }

  @Override
  public void clear(int factor) {
    objective += worth(factor);
    steps += 3 * rows.mass[factor];
    rows.empty(factor);
    columns.empty(factor);
  }

  @Override
  long membershipCost(Axis axis, int factor, int line) {
    catchUp();
    if (axis != rowAxis) {
      return columnCost(factor, line);
    }
    long gain = 0;
    for (int j = columns.nextMember(factor, 0); j >= 0; j = columns.nextMember(factor, j + 1)) {
      gain += slices[j].openGain(rows.members[factor], line);
    }
    return -cellCost * gain;
  }

  private long columnCost(int factor, int column) {
    long[] own = rows.members[factor];
    steps += words + 8;
    return -cellCost
        * (columns.contains(factor, column)
            ? slices[column].openGain(own, own, own)
            : slices[column].gain(own, own));
  }

  @Override
  Axis narrow(int factor) {
    return rowAxis.across();
  }

  @Override
  public long residual(Axis axis, int line) {
    catchUp();
    if (axis != rowAxis) {
      steps += words / 2 + 5;
      return cellCost * slices[line].uncoveredOnes();
    }
    int ones = 0;
    for (int entry = byRow.firstEntry(line); entry < byRow.firstEntry(line + 1); entry++) {
      ones += slices[byRow.entryElement(entry)].isUncoveredOne(line) ? 1 : 0;
      steps += 3;
    }
    return cellCost * ones;
  }

  /** Does nothing, as sweeps leave no line in a factor where it gains nothing. */
  @Override
  public void prune() {}

  @Override
  public boolean exchange(Axis axis) {
    catchUp();
    long before = objective;
    for (int from = 0; from < factors(); from++) {
      for (int to = 0; to < (axis == rowAxis ? from : factors()); to++) {
        if ((reshaped[from] || reshaped[to]) && columns.mass[to] > 0) {
          if (axis == rowAxis) {
            swapRows(from, to);
          } else {
            moveColumns(from, to);
          }
        }
      }
    }
    return objective < before;
  }

  /** Moves the rows that are in just one of two factors to the other, where that gains. */
  private void swapRows(int first, int second) {
    long[] these = columns.members[first];
    long[] those = columns.members[second];
    int shared = 0;
    for (int w = 0; w < these.length; w++) {
      shared += Long.bitCount(these[w] & those[w]);
    }
    if (shared == 0) {
      return;
    }
    clearGains(columns.mass[first] + columns.mass[second] - 2L * shared);
    for (int w = 0; w < these.length; w++) {
      for (long rest = these[w] ^ those[w]; rest != 0; rest &= rest - 1) {
        int column = w * Long.SIZE + Long.numberOfTrailingZeros(rest);
        boolean ofSecond = columns.contains(second, column);
        slices[column].count(rows.members[ofSecond ? second : first], ofSecond, gains);
      }
    }
    for (int w = 0; w < words; w++) {
      long toFirst = rows.members[second][w] & ~rows.members[first][w] & gains.positive(w);
      long toSecond = rows.members[first][w] & ~rows.members[second][w] & gains.negative(w);
      if ((toFirst | toSecond) != 0) {
        objective -= cellCost * (gains.sum(w, toFirst) - gains.sum(w, toSecond));
        rows.toggle(first, w, toFirst | toSecond);
        rows.toggle(second, w, toFirst | toSecond);
      }
    }
    catchUp();
  }

  /** Hands the columns of one factor to another, where that gains. */
  private void moveColumns(int from, int to) {
    long[] old = rows.members[from];
    long[] other = rows.members[to];
    for (int j = columns.nextMember(from, 0); j >= 0; j = columns.nextMember(from, j + 1)) {
      if (!columns.contains(to, j)) {
        long gain = slices[j].openGain(old, other, other);
        long kept = gain > 0 ? slices[j].openGain(old, old, old) : 0;
        steps += (gain > 0 ? 3 : 2) * (words + 8L);
        if (gain > Math.max(0, kept)) {
          objective -= cellCost * (gain - kept);
          columns.toggle(from, j);
          columns.toggle(to, j);
        }
      }
    }
    catchUp();
  }

  @Override
  public void checkpoint() {
    super.checkpoint();
    catchUp();
    Arrays.fill(reshaped, false);
    steps += (long) factors() * words / 4;
  }

  @Override
  public void rollBack() {
    super.rollBack();
    catchUp();
    Arrays.fill(reshaped, false);
    steps += (long) factors() * words / 2;
  }

  @Override
  public void reset() {
    super.reset();
    Arrays.fill(unsettled, false);
    Arrays.stream(foresights).forEach(Foresight::forget);
    Arrays.stream(slices).forEach(slice -> slice.drift = 0);
  }
}
