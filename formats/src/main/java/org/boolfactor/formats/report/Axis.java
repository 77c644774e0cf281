package org.boolfactor.formats.report;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.boolfactor.matrix.BitMatrix;
/**
 * The rows, or the columns, in the order that shows the blocks, and cut into bins of near-equal size.
 *
 * <p>The order is the reflected Gray code of each one's factors, which keeps the first factors whole
 * and puts what two factors share between them.
 */
final class Axis {
  private final int[][] factors;
  private final int[] order;
  private final int[] places;
  private final int bins;

  Axis(BitMatrix sets, int mostBins) {
    int size = sets.columns();
    int[] counts = new int[size];
    for (int k = 0; k < sets.rows(); k++) {
      for (int item : sets.indices(k)) { counts[item]++; }
    }
    factors = new int[size][];
    Arrays.setAll(factors, item -> new int[counts[item]]);
    for (int k = sets.rows() - 1; k >= 0; k--) {
      for (int item : sets.indices(k)) { factors[item][--counts[item]] = k; }
    }
    order = IntStream.range(0, size).boxed().sorted((a, b) -> compare(factors[a], factors[b])).mapToInt(Integer::intValue).toArray();
    places = new int[size];
    for (int place = 0; place < size; place++) { places[order[place]] = place; }
    bins = Math.min(size, mostBins);
  }

  private static int compare(int[] a, int[] b) {
    int shared = Arrays.mismatch(a, b);
    if (shared < 0) { return 0; }
    boolean onlyInA = shared == b.length || (shared < a.length && a[shared] < b[shared]);
    return onlyInA == (shared % 2 == 0) ? -1 : 1;
  }

  int size() { return order.length; }

  int bins() { return bins; }

  int itemAt(int place) { return order[place]; }

  int[] factorsOf(int item) { return factors[item]; }

  int binOf(int item) { return (int) ((long) places[item] * bins / size()); }

  int binSize(int bin) { return firstPlace(bin + 1) - firstPlace(bin); }

  private int firstPlace(int bin) { return (int) (((long) bin * size() + bins - 1) / bins); }
}
