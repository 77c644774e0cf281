package org.boolfactor.formats.internal.read.declared;

import java.io.IOException;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.boolfactor.formats.internal.read.file.Source;
import org.boolfactor.formats.internal.read.matrix.Cells;

/** Reads a list of entries as SciPy does: those for the same cell are added up. */
final class SparseEntries {
  /** Takes an entry. */
  interface Visitor {
    void visit(int row, int column, double value);
  }

  /** A file's entries, which can be passed over more than once. */
  interface Listing {
    void forEach(Visitor visitor) throws IOException;
  }

  private final Cells cells;
  private long lastByRow = -1;
  private long lastByColumn = -1;
  private boolean byRow = true;
  private boolean byColumn = true;
  private int count;

  private SparseEntries(Cells cells) {
    this.cells = cells;
  }

  /**
   * Sets the cells. Entries in order cannot repeat, and are read once.
   *
   * @param logical whether the entries only say "true", so that a repeat adds nothing
   */
  static void read(Source source, Cells cells, Listing listing, boolean logical)
      throws IOException {
    cells.expectSparse();
    Double zero = cells.meaning().listed(0);
    if (zero != null && zero != 0) {
      throw source.error(
          "a sparse file lists no zeros, so 0 cannot mean anything else. Leave it out.");
    }
    SparseEntries entries = new SparseEntries(cells);
    listing.forEach(entries::setInOrder);
    if (entries.byRow || entries.byColumn) {
      return;
    }
    cells.restart();
    Map<Long, Double> sums = entries.repeated(listing);
    listing.forEach(
        (row, column, value) -> {
          if (sums.isEmpty()
              || sums.computeIfPresent(key(row, column), (k, s) -> s + value) == null) {
            cells.set(row, column, value);
          }
        });
    cells.explainWith(Cells.BY_POSITION);
    sums.forEach(
        (cell, sum) ->
            cells.set((int) (cell >> 32), cell.intValue(), logical ? Math.min(sum, 1) : sum));
    if (!sums.isEmpty()) {
      source.note(
          "Some cells are listed more than once."
              + (logical ? "" : " Their values were added up, as SciPy does."));
    }
  }

  private void setInOrder(int row, int column, double value) {
    byRow &= key(row, column) > lastByRow;
    byColumn &= transposedKey(row, column) > lastByColumn;
    lastByRow = key(row, column);
    lastByColumn = transposedKey(row, column);
    count = Math.incrementExact(count);
    if (byRow || byColumn) {
      cells.set(row, column, value);
    }
  }

  /** Returns a sum of zero for each cell that has several entries. */
  private Map<Long, Double> repeated(Listing listing) throws IOException {
    LongBuffer all = LongBuffer.allocate(count);
    listing.forEach((row, column, value) -> all.put(key(row, column)));
    long[] keys = all.array();
    Arrays.sort(keys);
    Map<Long, Double> sums = new TreeMap<>();
    for (int at = 1; at < keys.length; at++) {
      if (keys[at] == keys[at - 1]) {
        sums.put(keys[at], 0.0);
      }
    }
    return sums;
  }

  private static long key(int row, int column) {
    return (long) row << 32 | column;
  }

  private static long transposedKey(int row, int column) {
    return (long) column << 32 | row;
  }
}
