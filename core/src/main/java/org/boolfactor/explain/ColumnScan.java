package org.boolfactor.explain;

import java.util.Arrays;
import java.util.BitSet;
import org.boolfactor.explain.WrongCell.Kind;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Matrix;

/**
 * Walks a matrix and the product of its factors column by column, as packed sets of rows. It turns
 * a band of columns at a time, so the matrix is never held twice.
 */
final class ColumnScan {
  private static final int BAND = 128;

  private final Matrix x;
  private final Factors factors;
  private final int[] nextEntry;
  private final long[][] ones;
  private final long[][] missing;
  private final long[] covered;
  private final long[] wrong;

  /** The words in which the column has anything but uncovered zeros. Most have few. */
  private final int[] busy;

  private int busyCount;
  private int column = -1;

  ColumnScan(Matrix x, Factors factors) {
    this.x = x;
    this.factors = factors;
    int words = BitMatrix.wordsFor(x.rows());
    nextEntry = new int[x.rows()];
    Arrays.setAll(nextEntry, x::firstEntry);
    ones = new long[Math.min(BAND, x.columns())][words];
    missing = new long[ones.length][words];
    covered = new long[words];
    wrong = new long[words];
    busy = new int[words];
  }

  /** Moves to the next column, and returns whether there is one. */
  boolean advance() {
    if (++column == x.columns()) {
      return false;
    }
    int place = column % BAND;
    if (place == 0) {
      readBand();
    }
    factors.rowSets().unite(factors.columnSets(), column, covered);
    busyCount = 0;
    for (int w = 0; w < wrong.length; w++) {
      wrong[w] = (ones[place][w] ^ covered[w]) & ~missing[place][w];
      if ((wrong[w] | covered[w] | missing[place][w]) != 0) {
        busy[busyCount++] = w;
      }
    }
    return true;
  }

  int column() {
    return column;
  }

  BitSet wrongRows() {
    return BitSet.valueOf(wrong);
  }

  Kind kindAt(int wrongRow) {
    return (covered[wrongRow >>> 6] >>> wrongRow & 1) == 0 ? Kind.EXTRA : Kind.LACKING;
  }

  /** Counts those of so many rows that could have an exception of a kind here, and that have. */
  Peers.Count count(long[] rows, int size, Kind kind) {
    long[] unknown = missing[column % BAND];
    long flip = kind == Kind.EXTRA ? -1 : 0;
    int possible = kind == Kind.EXTRA ? size : 0;
    int actual = 0;
    for (int i = 0; i < busyCount; i++) {
      int w = busy[i];
      long exposed = rows[w] & (covered[w] ^ flip) & ~unknown[w];
      possible += Long.bitCount(exposed) - Long.bitCount(rows[w] & flip);
      actual += Long.bitCount(exposed & wrong[w]);
    }
    return new Peers.Count(possible, actual);
  }

  private void readBand() {
    for (int place = 0; place < ones.length; place++) {
      Arrays.fill(ones[place], 0);
      Arrays.fill(missing[place], 0);
    }
    for (int row = 0; row < x.rows(); row++) {
      int end = x.firstEntry(row + 1);
      int entry = nextEntry[row];
      for (; entry < end && x.entryColumn(entry) - column < BAND; entry++) {
        double value = x.entryValue(entry);
        if (Double.isNaN(value) || value > 0.5) {
          (value > 0.5 ? ones : missing)[x.entryColumn(entry) - column][row >>> 6] |= 1L << row;
        }
      }
      nextEntry[row] = entry;
    }
  }
}
