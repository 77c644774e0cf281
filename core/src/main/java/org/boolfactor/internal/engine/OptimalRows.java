package org.boolfactor.internal.engine;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.boolfactor.internal.problem.Instance;
import org.boolfactor.matrix.BitMatrix;

/**
 * Factors of which only the columns are free: every row is always in the best subset of them. The
 * price of flipping a column so includes the exact answer of all rows.
 *
 * <p>Both kinds of wrong cell must cost the same. A flip then moves a subset's error in a row by at
 * most one, and only the row's {@link BestSubsets} matter. The row gains if the flip helps one of
 * them, and loses if it harms them all. The work doubles with each factor.
 */
public final class OptimalRows {
  private final int rank;
  private final int words;
  private final long[][] rowOnes;
  private final long[][] rowZeros;
  private final long[][] columnOnes;
  private final long[][] columnZeros;
  private final long[][] columnSets;
  private final BestSubsets best;

  /** For each factor, the packed subsets that have it. */
  private final long[][] having;

  private final int[][] prices;

  /** For each row, by factor and word, the flips that it gains by, and those that it loses by. */
  private final long[][] gaining;

  private final long[][] losing;

  /** For each row, the factors that are in any of its best subsets. */
  private final int[] used;

  private final boolean[] stale;
  private final long[] affected;
  private final long[] openToAny;
  private final long[] openToAll;
  private long wrongCells;
  private long steps;

  /** Begins with empty factors. */
  public OptimalRows(Instance instance, int rank) {
    int rows = instance.rows();
    this.rank = rank;
    words = BitMatrix.wordsFor(instance.columns());
    rowOnes = ofEach(rows, instance::paying);
    rowZeros = ofEach(rows, instance::unlisted);
    columnOnes = ofEach(instance.columns(), instance.transpose()::paying);
    columnZeros = ofEach(instance.columns(), instance.transpose()::unlisted);
    columnSets = new long[rank][words];
    best = new BestSubsets(rows, instance.columns(), rank);
    having = new long[rank][best.words()];
    for (int subset = 0; subset < best.words() * Long.SIZE; subset++) {
      for (int rest = subset % (1 << rank); rest != 0; rest &= rest - 1) {
        Bits.set(having[Integer.numberOfTrailingZeros(rest)], subset);
      }
    }
    prices = new int[rank][instance.columns()];
    gaining = new long[rows][rank * words];
    losing = new long[rows][rank * words];
    used = new int[rows];
    stale = new boolean[rows];
    Arrays.fill(stale, true);
    affected = new long[best.words()];
    openToAny = new long[rank];
    openToAll = new long[rank];
    wrongCells = Arrays.stream(rowOnes).mapToLong(Bits::count).sum();
  }

  private static long[][] ofEach(int lines, IntFunction<long[]> cells) {
    return IntStream.range(0, lines).mapToObj(cells).toArray(long[][]::new);
  }

  /** Returns about how much work a flip and the prices after it take. */
  static double stepsPerFlip(Instance instance, int rank) {
    return instance.rows()
        * (3 * Math.scalb(1.0 / Long.SIZE, rank) + 40.0 * BitMatrix.wordsFor(instance.columns()));
  }

  public long wrongCells() {
    return wrongCells;
  }

  /** Returns a count of the work so far, as {@link Engine#steps} does. */
  public long steps() {
    return steps;
  }

  /** Returns a copy of a factor's packed columns. */
  public long[] columns(int factor) {
    return columnSets[factor].clone();
  }

  /** Returns each factor's packed rows, taking for each row the first of its best subsets. */
  public long[][] rows() {
    long[][] rowSets = new long[rank][BitMatrix.wordsFor(used.length)];
    for (int row = 0; row < used.length; row++) {
      int word = 0;
      while (best.of(row, word) == 0) {
        word++;
      }
      int subset = word * Long.SIZE + Long.numberOfTrailingZeros(best.of(row, word));
      for (int rest = subset; rest != 0; rest &= rest - 1) {
        Bits.set(rowSets[Integer.numberOfTrailingZeros(rest)], row);
      }
    }
    steps += 15L * used.length;
    return rowSets;
  }

  /** Puts a column into a factor, or takes it out. */
  public void flip(int factor, int column) {
    Bits.copy(having[factor], affected);
    for (int other = 0; other < rank; other++) {
      if (other != factor && Bits.get(columnSets[other], column)) {
        for (int w = 0; w < affected.length; w++) {
          affected[w] &= ~having[other][w];
        }
      }
    }
    wrongCells +=
        Bits.get(columnSets[factor], column)
            ? best.shift(affected, columnZeros[column], columnOnes[column])
            : best.shift(affected, columnOnes[column], columnZeros[column]);
    columnSets[factor][column >>> 6] ^= 1L << column;
    for (int row = 0; row < used.length; row++) {
      stale[row] |= best.haveChanged(row) | (used[row] >>> factor & 1) != 0;
    }
    steps += best.steps();
  }

  /** Returns, by factor and column, the change in wrong cells that a flip would make. Read only. */
  public int[][] prices() {
    for (int row = 0; row < used.length; row++) {
      for (int word = 0; stale[row] && word < words; word++) {
        reprice(row, word);
      }
      stale[row] = false;
    }
    steps += 2L * rank * prices[0].length;
    return prices;
  }

  /** Renews a row's part in the prices of 64 columns. */
  private void reprice(int row, int word) {
    int inAny = 0;
    int inAll = -1;
    Arrays.fill(openToAny, 0);
    Arrays.fill(openToAll, -1);
    for (int w = 0; w < best.words(); w++) {
      for (long rest = best.of(row, w); rest != 0; rest &= rest - 1) {
        int subset = w * Long.SIZE + Long.numberOfTrailingZeros(rest);
        findOpenColumns(subset, word);
        inAny |= subset;
        inAll &= subset;
      }
    }
    used[row] = inAny;
    for (int factor = 0; factor < rank; factor++) {
      long own = columnSets[factor][word];
      long mended = (rowOnes[row][word] & ~own) | (rowZeros[row][word] & own);
      long spoilt = (rowZeros[row][word] & ~own) | (rowOnes[row][word] & own);
      long unavoidable = -(inAll >>> factor & 1) & openToAll[factor];
      replace(gaining[row], factor, word, mended & openToAny[factor], -1);
      replace(losing[row], factor, word, spoilt & unavoidable, 1);
    }
    steps += best.words() + 6L * rank;
  }

  /** Notes, for each factor of a subset, the columns that no other factor of it has. */
  private void findOpenColumns(int subset, int word) {
    long once = 0;
    long twice = 0;
    for (int rest = subset; rest != 0; rest &= rest - 1) {
      long own = columnSets[Integer.numberOfTrailingZeros(rest)][word];
      twice |= once & own;
      once |= own;
    }
    for (int rest = subset; rest != 0; rest &= rest - 1) {
      int factor = Integer.numberOfTrailingZeros(rest);
      long open = ~once | (columnSets[factor][word] & ~twice);
      openToAny[factor] |= open;
      openToAll[factor] &= open;
    }
    steps += 25;
  }

  /** Replaces a word of the flips to whose price a row adds some amount. */
  private void replace(long[] flips, int factor, int word, long now, int amount) {
    int place = factor * words + word;
    for (long rest = flips[place] ^ now; rest != 0; rest &= rest - 1) {
      int bit = Long.numberOfTrailingZeros(rest);
      prices[factor][word * Long.SIZE + bit] += amount * (2 * (int) (now >>> bit & 1) - 1);
    }
    flips[place] = now;
  }
}
