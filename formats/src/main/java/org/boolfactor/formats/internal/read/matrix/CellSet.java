package org.boolfactor.formats.internal.read.matrix;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;

/**
 * Cells in memory that grows with the different ones, however often each is added. Sorting out
 * repeats takes time, so it is done only when a sample of the cells shows that most are repeats.
 */
final class CellSet {
  private static final int BLOCK = 1 << 15;
  private static final int LEAST_SORTED = 1 << 20;

  /** One in two to this power of the different cells is in the sample. */
  private static final int SAMPLE_BITS = 10;

  /** Takes a cell. */
  interface Visitor {
    void visit(int row, int column);
  }

  /** Each cell's row and column in one number, in blocks that are freed as they are used. */
  private final Deque<long[]> blocks = new ArrayDeque<>();

  private final Set<Long> sample = new HashSet<>();
  private long[] block = new long[0];
  private int used;
  private long nextSorting = LEAST_SORTED;

  void add(int row, int column) {
    long cell = (long) row << 32 | column;
    if (((cell + 1) * 0x9e3779b97f4a7c15L) >>> (Long.SIZE - SAMPLE_BITS) == 0) {
      sample.add(cell);
    }
    if (used == block.length) {
      long held = (long) blocks.size() * BLOCK;
      if (held >= nextSorting && held > 2 * ((long) sample.size() << SAMPLE_BITS)) {
        dropRepeats();
      }
    }
    append(cell);
  }

  private void append(long cell) {
    if (used == block.length) {
      block = new long[BLOCK];
      blocks.add(block);
      used = 0;
    }
    block[used++] = cell;
  }

  private void dropRepeats() {
    long[] all = new long[Math.multiplyExact(blocks.size(), BLOCK)];
    for (int at = 0; at < all.length; at += BLOCK) {
      System.arraycopy(blocks.remove(), 0, all, at, BLOCK);
    }
    Arrays.sort(all);
    for (int at = 0; at < all.length; at++) {
      if (at == 0 || all[at] != all[at - 1]) {
        append(all[at]);
      }
    }
    nextSorting = Math.max(LEAST_SORTED, 2L * blocks.size() * BLOCK);
  }

  /** Passes on all cells, some perhaps more than once, and frees them. */
  void drain(Visitor visitor) {
    for (long[] next; (next = blocks.poll()) != null; ) {
      for (int i = 0; i < (blocks.isEmpty() ? used : BLOCK); i++) {
        visitor.visit((int) (next[i] >> 32), (int) next[i]);
      }
    }
  }
}
