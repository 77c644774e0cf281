package org.boolfactor.formats.internal.report;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.boolfactor.matrix.BitMatrix;

/**
 * The rows, or the columns, in the order that shows the blocks, and cut into bins.
 *
 * <p>The order is the reflected Gray code of each one's factors, which keeps the first factors
 * whole and puts what two factors share between them. Where few of many are in any factor, those
 * few are magnified.
 */
final class BlockOrder {
  private final int[][] factors;
  private final int[] order;

  /** The first place of each bin, and then the size. */
  private final int[] firstPlaces;

  private final int[] binOfItem;
  private final int[] binAtPoint;
  private final boolean magnified;

  BlockOrder(BitMatrix sets, int mostBins) {
    int size = sets.columns();
    int[] counts = new int[size];
    for (int k = 0; k < sets.rows(); k++) {
      for (int item : sets.indices(k)) {
        counts[item]++;
      }
    }
    factors = new int[size][];
    Arrays.setAll(factors, item -> new int[counts[item]]);
    for (int k = sets.rows() - 1; k >= 0; k--) {
      for (int item : sets.indices(k)) {
        factors[item][--counts[item]] = k;
      }
    }
    order =
        IntStream.range(0, size)
            .boxed()
            .sorted((a, b) -> compare(factors[a], factors[b]))
            .mapToInt(Integer::intValue)
            .toArray();
    int points = Math.min(size, mostBins);
    int members = (int) Arrays.stream(factors).filter(its -> its.length > 0).count();
    magnified = size > mostBins && members > 0 && members < size / 4;
    // The members of factors come first in the order, and get a third of the points if magnified.
    int head = magnified ? members : 0;
    int headPoints = magnified ? points / 3 : 0;
    int headBins = Math.min(head, headPoints);
    int tailBins = points - headPoints;
    firstPlaces = new int[headBins + tailBins + 1];
    Arrays.setAll(
        firstPlaces,
        bin ->
            bin < headBins
                ? scale(bin, headBins, head)
                : head + scale(bin - headBins, tailBins, size - head));
    binAtPoint = new int[points];
    Arrays.setAll(
        binAtPoint,
        point ->
            point < headPoints
                ? scale(point, headPoints, headBins)
                : headBins + point - headPoints);
    binOfItem = new int[size];
    for (int bin = 0; bin < bins(); bin++) {
      for (int place = firstPlaces[bin]; place < firstPlaces[bin + 1]; place++) {
        binOfItem[order[place]] = bin;
      }
    }
  }

  private static int scale(int index, int from, int to) {
    return (int) ((long) index * to / from);
  }

  private static int compare(int[] a, int[] b) {
    int shared = Arrays.mismatch(a, b);
    if (shared < 0) {
      return 0;
    }
    boolean onlyInA = shared == b.length || (shared < a.length && a[shared] < b[shared]);
    return onlyInA == (shared % 2 == 0) ? -1 : 1;
  }

  boolean isMagnified() {
    return magnified;
  }

  /** Returns the length in the picture, where a magnified bin takes several points. */
  int points() {
    return binAtPoint.length;
  }

  int binAt(int point) {
    return binAtPoint[point];
  }

  int bins() {
    return firstPlaces.length - 1;
  }

  int itemAt(int place) {
    return order[place];
  }

  int[] factorsOf(int item) {
    return factors[item];
  }

  int binOf(int item) {
    return binOfItem[item];
  }

  int binSize(int bin) {
    return firstPlaces[bin + 1] - firstPlaces[bin];
  }
}
