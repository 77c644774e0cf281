package org.boolfactor.internal.bound;

import java.util.Arrays;
import org.boolfactor.matrix.BitMatrix;

/**
 * Tables for a submatrix whose wrong cells all cost the same, with 64 rows to a word.
 *
 * <p>They hold each subset's slack, the number of errors it makes beyond the row's best subset, as
 * bit planes. A new cell then costs a row one error exactly if no subset without slack gets it
 * right, so pricing takes only unions and bit counts.
 */
final class UnitTables implements RowTables {
  private final int subsets;
  private final int words;
  private final int planes;
  private final long unit;
  private final long[][] ones;
  private final long[][] zeros;

  /** By level, then by word and subset: the slack's planes, and the rows that have no slack. */
  private final long[][] slack;

  private final long[][] tight;

  /** By level, then by word and pattern: the rows that pay for the column last priced. */
  private final long[][] paying;

  private final long[] errors;

  private final long[] within;
  private final long[] meeting;

  UnitTables(Submatrix submatrix, int rank, long unit) {
    int columns = submatrix.columns();
    this.subsets = 1 << rank;
    this.words = BitMatrix.wordsFor(submatrix.rows());
    this.planes = planesFor(columns);
    this.unit = unit;
    this.ones = new long[columns][words];
    this.zeros = new long[columns][words];
    for (int column = 0; column < columns; column++) {
      for (int row = 0; row < submatrix.rows(); row++) {
        ones[column][row >>> 6] |= submatrix.cost(row, column) < 0 ? 1L << row : 0;
        zeros[column][row >>> 6] |= submatrix.cost(row, column) > 0 ? 1L << row : 0;
      }
    }
    this.slack = new long[columns][words * subsets * planes];
    this.tight = new long[columns][words * subsets];
    this.paying = new long[columns][words * subsets];
    this.errors = new long[columns];
    this.within = new long[subsets];
    this.meeting = new long[subsets];
    Arrays.fill(tight[0], -1);
  }

  private static int planesFor(int mostSlack) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(mostSlack);
  }

  @Override
  public void price(int level, int column, long[] costs) {
    long[] pays = paying[level];
    Arrays.fill(costs, errors[level] * unit);
    for (int word = 0; word < words; word++) {
      gather(tight[level], word * subsets);
      long one = ones[column][word];
      long zero = zeros[column][word];
      for (int pattern = 0; pattern < subsets; pattern++) {
        long rows = (one & ~meeting[pattern]) | (zero & ~within[subsets - 1 - pattern]);
        pays[word * subsets + pattern] = rows;
        costs[pattern] += unit * Long.bitCount(rows);
      }
    }
  }

  /** Finds, for each set of factors, the rows with a tight subset within it, or meeting it. */
  private void gather(long[] rows, int offset) {
    System.arraycopy(rows, offset, within, 0, subsets);
    for (int factor = 1; factor < subsets; factor <<= 1) {
      long holding = 0;
      for (int set = factor; set < subsets; set = (set + 1) | factor) {
        holding |= rows[offset + set];
        within[set] |= within[set ^ factor];
      }
      for (int lower = 0; lower < factor; lower++) {
        meeting[factor + lower] = meeting[lower] | holding;
      }
    }
  }

  @Override
  public void fix(int level, int column, int pattern) {
    long[] from = slack[level];
    long[] to = slack[level + 1];
    long[] stillTight = tight[level + 1];
    int used = planesFor(level + 1);
    long total = errors[level];
    for (int word = 0; word < words; word++) {
      long pays = paying[level][word * subsets + pattern];
      long one = ones[column][word];
      long zero = zeros[column][word];
      total += Long.bitCount(pays);
      for (int subset = 0; subset < subsets; subset++) {
        // The slack rises where only this subset is wrong, and falls where only the best one is.
        long carry = ((subset & pattern) == 0 ? one : zero) ^ pays;
        long loose = 0;
        int first = (word * subsets + subset) * planes;
        for (int plane = first; plane < first + used; plane++) {
          long bits = from[plane];
          to[plane] = bits ^ carry;
          loose |= bits ^ carry;
          carry &= bits ^ pays;
        }
        stillTight[word * subsets + subset] = ~loose;
      }
    }
    errors[level + 1] = total;
  }

  @Override
  public long work() {
    return 16L * words * subsets + 40;
  }
}
