package org.boolfactor.internal.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.boolfactor.internal.run.Ranking;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.matrix.Factors;

/** How alike two solutions are, factor by factor, by the Jaccard index of their blocks. */
final class Kinship {
  private static final double PRECISION = 1e9;

  private final Factors first;
  private final Factors second;
  private final double[][] likeness;

  Kinship(Factors first, Factors second) {
    this.first = first;
    this.second = second;
    long[][] rows = shared(first.rowSets(), second.rowSets());
    long[][] columns = shared(first.columnSets(), second.columnSets());
    long[] areas = IntStream.range(0, second.rank()).mapToLong(second::area).toArray();
    likeness = new double[first.rank()][second.rank()];
    for (int k = 0; k < first.rank(); k++) {
      long area = first.area(k);
      for (int l = 0; l < second.rank(); l++) {
        long both = rows[k][l] * columns[k][l];
        long either = area + areas[l] - both;
        likeness[k][l] = either == 0 ? 1 : (double) both / (double) either;
      }
    }
  }

  /** Returns how many factors' worth of the first solution the second lacks. */
  double distance() {
    return Arrays.stream(likeness).mapToDouble(row -> 1 - Arrays.stream(row).max().orElse(1)).sum();
  }

  /** Pairs the factors off, the most alike first, and takes one of each pair at random. */
  Factors child(SplittableRandom random) {
    int rank = first.rank();
    long[] scores =
        IntStream.range(0, rank * rank)
            .mapToLong(pair -> 1 + (long) (PRECISION * likeness[pair / rank][pair % rank]))
            .toArray();
    int[] chosen = new int[rank];
    boolean[] paired = new boolean[2 * rank];
    for (int pair : Ranking.largest(scores, scores.length)) {
      int k = pair / rank;
      int l = rank + pair % rank;
      if (!paired[k] && !paired[l]) {
        paired[k] = true;
        paired[l] = true;
        chosen[k] = random.nextBoolean() ? k : l;
      }
    }
    return first.append(second).select(chosen);
  }

  private static long[][] shared(BitMatrix a, BitMatrix b) {
    long[][] others = IntStream.range(0, b.rows()).mapToObj(b::words).toArray(long[][]::new);
    long[][] shared = new long[a.rows()][b.rows()];
    for (int k = 0; k < a.rows(); k++) {
      long[] words = a.words(k);
      for (int l = 0; l < others.length; l++) {
        int count = 0;
        for (int w = 0; w < words.length; w++) {
          count += Long.bitCount(words[w] & others[l][w]);
        }
        shared[k][l] = count;
      }
    }
    return shared;
  }
}
