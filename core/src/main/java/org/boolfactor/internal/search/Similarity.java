package org.boolfactor.internal.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.boolfactor.internal.problem.Axis;
import org.boolfactor.internal.problem.Ranking;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.matrix.Factors;

/** How alike two solutions are, factor by factor, by the Jaccard index of their engine. */
final class Similarity {
  private static final double PRECISION = 1e9;

  private final Factors first;
  private final Factors second;
  private final double[][] jaccard;

  Similarity(Factors first, Factors second) {
    this.first = first;
    this.second = second;
    Axis shorter = first.rows() > first.columns() ? Axis.COLUMNS : Axis.ROWS;
    long[][] shortSets = words(shorter.of(second));
    long[][] longSets = words(shorter.across().of(second));
    long[] areas = IntStream.range(0, second.rank()).mapToLong(second::area).toArray();
    jaccard = new double[first.rank()][second.rank()];
    for (int k = 0; k < first.rank(); k++) {
      long area = first.area(k);
      long[] shortSet = shorter.of(first).words(k);
      long[] longSet = shorter.across().of(first).words(k);
      for (int l = 0; l < second.rank(); l++) {
        long both = shared(shortSet, shortSets[l]);
        both *= both == 0 ? 0 : shared(longSet, longSets[l]);
        long either = area + areas[l] - both;
        jaccard[k][l] = either == 0 ? 1 : (double) both / (double) either;
      }
    }
  }

  /** Returns how many factors' worth of the first solution the second lacks. */
  double distance() {
    return Arrays.stream(jaccard).mapToDouble(row -> 1 - Arrays.stream(row).max().orElse(1)).sum();
  }

  /** Pairs the factors off, the most alike first, and takes one of each pair at random. */
  Factors crossover(SplittableRandom random) {
    int rank = first.rank();
    long[] scores =
        IntStream.range(0, rank * rank)
            .mapToLong(pair -> 1 + (long) (PRECISION * jaccard[pair / rank][pair % rank]))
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

  /** Returns at most so many of some packed sets that overlap a given one, the most alike first. */
  static int[] nearest(long[] centre, int count, IntFunction<long[]> sets, int most) {
    int size = shared(centre, centre);
    long[] scores = new long[count];
    for (int k = 0; k < count; k++) {
      long[] set = sets.apply(k);
      int both = shared(centre, set);
      scores[k] = both == 0 ? 0 : (long) (PRECISION * both / (size + shared(set, set) - both));
    }
    return Ranking.largest(scores, most);
  }

  private static long[][] words(BitMatrix sets) {
    return IntStream.range(0, sets.rows()).mapToObj(sets::words).toArray(long[][]::new);
  }

  private static int shared(long[] a, long[] b) {
    int count = 0;
    for (int w = 0; w < a.length; w++) {
      count += Long.bitCount(a[w] & b[w]);
    }
    return count;
  }
}
