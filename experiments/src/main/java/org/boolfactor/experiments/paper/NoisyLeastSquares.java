package org.boolfactor.experiments.paper;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.program.CostMatrix;
import org.boolfactor.program.CoverageBatch;

/** The random Boolean least squares problems of the paper's first table. */
final class NoisyLeastSquares {
  private static final double FLIPPED = 0.1;
  private static final int SPARSER_FROM_RANK = 50;

  private NoisyLeastSquares() {}

  /** Draws W and h until Wh is neither all zeros nor all ones, then flips a tenth of it. */
  static CoverageBatch draw(int rows, int rank, SplittableRandom random) {
    if (rows < 2 || rank < 1) {
      throw new IllegalArgumentException("Give 2 or more rows and a rank of 1 or more.");
    }
    double density = rank < SPARSER_FROM_RANK ? 0.3 : 0.2;
    for (int attempt = 0; attempt < 1000; attempt++) {
      BitMatrix.Builder w = BitMatrix.builder(rank, rows);
      BitSet x = new BitSet();
      for (int factor = 0; factor < rank; factor++) {
        boolean chosen = random.nextDouble() < density;
        for (int row = 0; row < rows; row++) {
          if (random.nextDouble() < density) {
            w.set(factor, row);
            x.set(row, chosen || x.get(row));
          }
        }
      }
      if (!x.isEmpty() && x.cardinality() < rows) {
        random.ints(0, rows).distinct().limit(Math.round(FLIPPED * rows)).forEach(x::flip);
        CostMatrix.Builder costs =
            CostMatrix.builder(IntStream.generate(() -> 1).limit(rows).toArray(), 1, rows);
        x.stream().forEach(row -> costs.add(row, -1));
        return new CoverageBatch(
            w.build(), costs.endProblem().build(), rank, BitMatrix.zeros(rank, 1));
      }
    }
    throw new IllegalArgumentException("At rank " + rank + " Wh is all ones: give a lower rank.");
  }
}
