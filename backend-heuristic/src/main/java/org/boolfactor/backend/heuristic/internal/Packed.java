package org.boolfactor.backend.heuristic.internal;

/** Reads sets of indices that are packed into words, lowest index in the lowest bit. */
final class Packed {
  private Packed() {}

  /** Returns the index that the lowest of some bits of a word stands for. */
  static int lowest(int word, long bits) {
    return word * Long.SIZE + Long.numberOfTrailingZeros(bits);
  }

  static int count(long[] packed) {
    int count = 0;
    for (long word : packed) {
      count += Long.bitCount(word);
    }
    return count;
  }

  static int[] indices(long[] packed) {
    int[] indices = new int[count(packed)];
    int next = 0;
    for (int w = 0; w < packed.length; w++) {
      for (long rest = packed[w]; rest != 0; rest &= rest - 1) {
        indices[next++] = lowest(w, rest);
      }
    }
    return indices;
  }
}
