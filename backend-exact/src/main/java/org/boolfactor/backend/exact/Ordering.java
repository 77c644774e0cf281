package org.boolfactor.backend.exact;

/** Sorts sets in place. A child's sets come nearly sorted, which suits insertion. */
final class Ordering {
  private Ordering() {}

  /** Sorts the first sets of an array by their keys, keeping the order of equals. */
  static void ascending(int[] sets, int count, long[] keys) {
    for (int i = 1; i < count; i++) {
      int set = sets[i];
      int place = i;
      for (; place > 0 && keys[sets[place - 1]] > keys[set]; place--) {
        sets[place] = sets[place - 1];
      }
      sets[place] = set;
    }
  }
}
