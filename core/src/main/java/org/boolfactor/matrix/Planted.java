package org.boolfactor.matrix;

import java.util.BitSet;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * A random 0/1 matrix with known factors, made in time proportional to its ones. Each row depends
 * only on the seed and its index, so parts of the matrix can be made apart.
 *
 * @param rows the number of rows
 * @param columns the number of columns
 * @param rank the number of factors; rows and columns join each with the same probability
 * @param density the expected share of ones before noise
 * @param noise the probability that a cell is flipped
 * @param missing the probability that a cell is hidden
 * @param seed the source of all randomness
 */
public record Planted(
    int rows, int columns, int rank, double density, double noise, double missing, long seed) {

  /** Checks the sizes and the probabilities. */
  public Planted {
    if (rows < 1 || columns < 1 || rank < 1) {
      throw new IllegalArgumentException(
          "Cannot plant rank %d in %d x %d: give rows, columns and a rank of 1 or more."
              .formatted(rank, rows, columns));
    }
    checkShare("density", density);
    checkShare("noise", noise);
    checkShare("missing", missing);
  }

  private static void checkShare(String name, double share) {
    if (!(share >= 0 && share <= 1)) {
      throw new IllegalArgumentException(
          "The share %s = %s is out of range: give one from 0 to 1.".formatted(name, share));
    }
  }

  /** Returns the planted factors. */
  public Factors factors() {
    BitMatrix.Builder rowSets = BitMatrix.builder(rank, rows);
    for (int row = 0; row < rows; row++) {
      int member = row;
      sample(random(row), rank, membership(), factor -> rowSets.set(factor, member));
    }
    return new Factors(rowSets.build(), columnSets());
  }

  /** Returns the whole matrix. */
  public Matrix matrix() {
    return matrix(0, rows);
  }

  /** Returns the rows from one index up to another. */
  public Matrix matrix(int from, int to) {
    Objects.checkFromToIndex(from, to, rows);
    BitMatrix columnSets = columnSets();
    BitSet[] blocks =
        IntStream.range(0, rank)
            .mapToObj(k -> BitSet.valueOf(columnSets.words(k)))
            .toArray(BitSet[]::new);
    Matrix.Builder matrix = Matrix.builder();
    BitSet listed = new BitSet(columns);
    BitSet hidden = new BitSet();
    for (int row = from; row < to; row++) {
      SplittableRandom random = random(row);
      listed.clear();
      hidden.clear();
      sample(random, rank, membership(), factor -> listed.or(blocks[factor]));
      sample(random, columns, noise, listed::flip);
      sample(random, columns, missing, hidden::set);
      listed.or(hidden);
      for (int j = listed.nextSetBit(0); j >= 0; j = listed.nextSetBit(j + 1)) {
        matrix.set(row - from, j, hidden.get(j) ? Matrix.MISSING : 1);
      }
    }
    return matrix.build(to - from, columns);
  }

  private BitMatrix columnSets() {
    BitMatrix.Builder columnSets = BitMatrix.builder(rank, columns);
    SplittableRandom random = random(-1);
    for (int factor = 0; factor < rank; factor++) {
      int owner = factor;
      sample(random, columns, membership(), column -> columnSets.set(owner, column));
    }
    return columnSets.build();
  }

  /** Solves density = 1 - (1 - p^2)^rank for p. */
  private double membership() {
    return Math.sqrt(1 - Math.pow(1 - density, 1.0 / rank));
  }

  private SplittableRandom random(int row) {
    return new SplittableRandom(new SplittableRandom(seed).nextLong() + row).split();
  }

  /** Takes each index below a size with a probability, jumping over geometric gaps. */
  private static void sample(
      SplittableRandom random, int size, double probability, IntConsumer taken) {
    if (probability == 0) {
      return;
    }
    double logSkip = Math.log1p(-probability);
    double index = -1;
    while ((index += 1 + Math.floor(StrictMath.log(1 - random.nextDouble()) / logSkip)) < size) {
      taken.accept((int) index);
    }
  }
}
