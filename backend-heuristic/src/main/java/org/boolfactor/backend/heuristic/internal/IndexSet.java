package org.boolfactor.backend.heuristic.internal;

import java.util.Arrays;

/** A set of small integers with constant-time change and access by position. */
final class IndexSet {
  private final int[] members;
  private final int[] positions;
  private int size;

  IndexSet(int limit) {
    members = new int[limit];
    positions = new int[limit];
    Arrays.fill(positions, -1);
  }

  int size() {
    return size;
  }

  int get(int position) {
    return members[position];
  }

  void set(int index, boolean present) {
    if (present && positions[index] < 0) {
      positions[index] = size;
      members[size++] = index;
    } else if (!present && positions[index] >= 0) {
      int last = members[--size];
      members[positions[index]] = last;
      positions[last] = positions[index];
      positions[index] = -1;
    }
  }
}
