package org.boolfactor.internal.cover.localsearch;

import java.util.Arrays;

/** A stack of ints that grows as needed. */
final class IntStack {
  private int[] values = new int[16];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  void push(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  int pop() {
    return values[--size];
  }
}
