package org.boolfactor.spark;

import java.io.Serializable;
import java.util.stream.IntStream;
import org.boolfactor.matrix.BitMatrix;

/** A {@link BitMatrix} on its way between processes. */
final class WireBits implements Serializable {
  private static final long serialVersionUID = 1;

  private final long[][] words;
  private final int columns;

  WireBits(BitMatrix bits) {
    words = IntStream.range(0, bits.rows()).mapToObj(bits::words).toArray(long[][]::new);
    columns = bits.columns();
  }

  BitMatrix bits() {
    return BitMatrix.ofWords(words, columns);
  }
}
