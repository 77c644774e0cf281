package org.boolfactor.internal.blocks;

import java.util.stream.IntStream;
import org.boolfactor.internal.problem.Instance;
import org.boolfactor.matrix.BitMatrix;

/** Which lines of one axis are in which factors, now and at the last checkpoint. */
abstract class Side {
  final int lines;
  final int[] weights;

  /** For each factor, its lines, packed. */
  final long[][] members;

  /** For each line, its factors, packed into {@link #factorWords} words. */
  final long[] memberships;

  final int factorWords;

  /** For each factor, the summed weight of its lines. */
  final long[] mass;

  /** Scratch space: the lines here that one crossing line covers at least once, and twice. */
  final long[] once;

  final long[] twice;

  private final long[][] savedMembers;

  /** Creates the rows of an instance, in no factor. */
  Side(Instance instance, int factors) {
    lines = instance.rows();
    weights = IntStream.range(0, lines).map(instance.byColumn()::weight).toArray();
    factorWords = BitMatrix.wordsFor(factors);
    members = new long[factors][BitMatrix.wordsFor(lines)];
    memberships = new long[Math.multiplyExact(lines, factorWords)];
    mass = new long[factors];
    once = new long[BitMatrix.wordsFor(lines)];
    twice = once.clone();
    savedMembers = new long[factors][once.length];
  }

  final boolean contains(int factor, int line) {
    return (members[factor][line >>> 6] >>> line & 1) != 0;
  }

  void toggle(int factor, int line) {
    mass[factor] += contains(factor, line) ? -weights[line] : weights[line];
    members[factor][line >>> 6] ^= 1L << line;
    memberships[line * factorWords + (factor >>> 6)] ^= 1L << factor;
  }

  /** Returns a factor's first line from the given one on, or -1. */
  final int nextMember(int factor, int from) {
    return nextBit(members[factor], from);
  }

  /** Returns the first set bit from the given one on, or -1. */
  static int nextBit(long[] words, int from) {
    long mask = -1L << from;
    for (int w = from >>> 6; w < words.length; w++, mask = -1L) {
      if ((words[w] & mask) != 0) {
        return w * Long.SIZE + Long.numberOfTrailingZeros(words[w] & mask);
      }
    }
    return -1;
  }

  final void empty(int factor) {
    for (int line = nextMember(factor, 0); line >= 0; line = nextMember(factor, line + 1)) {
      toggle(factor, line);
    }
  }

  /** Forgets which flips are due for a look. */
  abstract void markSettled();

  /** Returns one word of a line's factors, without the given one. */
  final long othersIn(int line, int word, int factor) {
    return memberships[line * factorWords + word] & ~(word == factor >>> 6 ? 1L << factor : 0);
  }

  void checkpoint() {
    for (int factor = 0; factor < members.length; factor++) {
      copy(members[factor], savedMembers[factor]);
    }
  }

  void rollBack() {
    for (int factor = 0; factor < members.length; factor++) {
      for (int w = 0; w < once.length; w++) {
        for (long rest = members[factor][w] ^ savedMembers[factor][w];
            rest != 0;
            rest &= rest - 1) {
          toggle(factor, w * Long.SIZE + Long.numberOfTrailingZeros(rest));
        }
      }
    }
    markSettled();
  }

  static void copy(long[] from, long[] to) {
    System.arraycopy(from, 0, to, 0, from.length);
  }
}
