package org.boolfactor.formats.internal.read.records;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * A hash table from ranges of bytes to numbers, in which a label is found without making a string.
 * A large table is slow for its reads from memory, so a short key is held in its slot and takes
 * one.
 */
public final class ByteTable {
  private static final int LONGEST_SHORT_KEY = Long.BYTES - 1;

  /**
   * Two numbers for each slot. The first is the key's {@link #fingerprint}, or 0 for none. The
   * second has the key's number and, if the key is long, its place among the entries.
   */
  private long[] slots = new long[1 << 10];

  /** For each long key its length and its bytes. */
  private ByteBuffer entries = ByteBuffer.allocate(1 << 12);

  private int size;

  /** Returns the number of a key, or -1. */
  public int get(byte[] bytes, int from, int to) {
    long fingerprint = fingerprint(bytes, from, to);
    for (int at = home(fingerprint); slots[at] != 0; at = after(at)) {
      if (slots[at] == fingerprint
          && (fingerprint > 0 || holds((int) slots[at + 1], bytes, from, to))) {
        return (int) (slots[at + 1] >> 32);
      }
    }
    return -1;
  }

  private boolean holds(int entry, byte[] bytes, int from, int to) {
    int start = entry + Integer.BYTES;
    return Arrays.equals(entries.array(), start, start + entries.getInt(entry), bytes, from, to);
  }

  /** Adds a key that the table does not have. */
  public void put(byte[] bytes, int from, int to, int number) {
    if (4L * ++size > slots.length) {
      long[] old = slots;
      slots = new long[Math.multiplyExact(2, old.length)];
      for (int at = 0; at < old.length; at += 2) {
        if (old[at] != 0) {
          place(old[at], old[at + 1]);
        }
      }
    }
    place(fingerprint(bytes, from, to), ((long) number << 32) | entries.position());
    int length = to - from;
    if (length > LONGEST_SHORT_KEY) {
      if (entries.remaining() < Integer.BYTES + length) {
        long capacity = Math.min(2L * entries.capacity() + length, Integer.MAX_VALUE);
        entries = ByteBuffer.allocate((int) capacity).put(entries.flip());
      }
      entries.putInt(length).put(bytes, from, length);
    }
  }

  private void place(long fingerprint, long content) {
    int at = home(fingerprint);
    while (slots[at] != 0) {
      at = after(at);
    }
    slots[at] = fingerprint;
    slots[at + 1] = content;
  }

  private int home(long fingerprint) {
    return (int) (((fingerprint ^ (fingerprint >>> 29)) * 0x9e3779b97f4a7c15L) >>> 32)
        & (slots.length - 2);
  }

  private int after(int slot) {
    return (slot + 2) & (slots.length - 1);
  }

  /** Returns a short key's bytes after a leading 1, or a negative hash of a long key. */
  private static long fingerprint(byte[] bytes, int from, int to) {
    boolean whole = to - from <= LONGEST_SHORT_KEY;
    long base = whole ? 256 : 257;
    long fingerprint = 1;
    for (int at = from; at < to; at++) {
      fingerprint = base * fingerprint + Byte.toUnsignedInt(bytes[at]);
    }
    return whole ? fingerprint : fingerprint | Long.MIN_VALUE;
  }
}
