package org.boolfactor.formats.internal.read.records;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * A hash table from ranges of bytes to numbers. A label that is met again is found without making a
 * string, and with two reads from memory.
 */
public final class ByteTable {
  private static final int HEADER_BYTES = 2 * Integer.BYTES;

  /** Each key's hash and, plus one, its place among the entries; 0 where there is none. */
  private long[] slots = new long[1 << 10];

  /** For each key its number, its length and its bytes. */
  private ByteBuffer entries = ByteBuffer.allocate(1 << 12);

  private int size;

  /** Returns the number of a key, or -1. */
  public int get(byte[] bytes, int from, int to) {
    int hash = hash(bytes, from, to);
    int mask = slots.length - 1;
    for (int at = hash & mask; slots[at] != 0; at = (at + 1) & mask) {
      if ((int) (slots[at] >>> 32) == hash) {
        int entry = (int) slots[at] - 1;
        int start = entry + HEADER_BYTES;
        int end = start + entries.getInt(entry + Integer.BYTES);
        if (Arrays.equals(entries.array(), start, end, bytes, from, to)) {
          return entries.getInt(entry);
        }
      }
    }
    return -1;
  }

  /** Adds a key that the table does not have. */
  public void put(byte[] bytes, int from, int to, int number) {
    int needed = HEADER_BYTES + to - from;
    if (entries.remaining() < needed) {
      long capacity = 2L * entries.capacity() + needed;
      entries =
          ByteBuffer.allocate((int) Math.min(capacity, Integer.MAX_VALUE)).put(entries.flip());
    }
    if (2 * ++size > slots.length) {
      long[] old = slots;
      slots = new long[2 * old.length];
      Arrays.stream(old).filter(slot -> slot != 0).forEach(this::place);
    }
    place(((long) hash(bytes, from, to) << 32) + entries.position() + 1);
    entries.putInt(number).putInt(to - from).put(bytes, from, to - from);
  }

  private void place(long slot) {
    int mask = slots.length - 1;
    int at = (int) (slot >>> 32) & mask;
    while (slots[at] != 0) {
      at = (at + 1) & mask;
    }
    slots[at] = slot;
  }

  private static int hash(byte[] bytes, int from, int to) {
    long hash = 0;
    for (int at = from; at < to; at++) {
      hash = 257 * hash + bytes[at];
    }
    return (int) (((hash ^ (hash >>> 29)) * 0x9e3779b97f4a7c15L) >>> 32);
  }
}
