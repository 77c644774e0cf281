package org.boolfactor.internal.cover;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.boolfactor.internal.problem.Ranking;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Matrix;

/**
 * The cells that a factor may cover, numbered row by row: the ones and the missing cells of a
 * matrix whose equal rows and equal columns are merged.
 *
 * <p>Two cells are compatible if the other two corners of their rectangle may be covered too. Cells
 * that are pairwise compatible fit in one factor, so an exact cover is a division of the ones into
 * such groups.
 */
final class CoverableCells {
  private final Matrix merged;
  private final int[][] originalRows;
  private final int[][] originalColumns;
  private final int[] rowOf;
  private final int[][] columnsByRow;
  private final int[][] rowsByColumn;

  CoverableCells(Matrix x) {
    originalRows = equalRows(x);
    Matrix byColumn = firstOfEach(x, originalRows).transpose();
    originalColumns = equalRows(byColumn);
    Matrix transposed = firstOfEach(byColumn, originalColumns);
    merged = transposed.transpose();
    columnsByRow = entryColumns(merged);
    rowsByColumn = entryColumns(transposed);
    rowOf = new int[first(rows())];
    for (int row = 0; row < rows(); row++) {
      Arrays.fill(rowOf, first(row), first(row + 1), row);
    }
  }

  private static int[][] equalRows(Matrix x) {
    Map<IntBuffer, Integer> classes = new HashMap<>();
    int[] classOf = new int[x.rows()];
    for (int row = 0; row < x.rows(); row++) {
      int first = x.firstEntry(row);
      int[] content = new int[x.firstEntry(row + 1) - first];
      Arrays.setAll(
          content, i -> 2 * x.entryColumn(first + i) + (x.entryValue(first + i) == 1 ? 1 : 0));
      classOf[row] = classes.computeIfAbsent(IntBuffer.wrap(content), unseen -> classes.size());
    }
    return SortedSets.byKey(classOf, classes.size());
  }

  private static Matrix firstOfEach(Matrix x, int[][] classes) {
    if (classes.length == x.rows()) {
      return x;
    }
    Matrix.Builder kept = Matrix.builder();
    for (int row = 0; row < classes.length; row++) {
      int original = classes[row][0];
      for (int entry = x.firstEntry(original); entry < x.firstEntry(original + 1); entry++) {
        kept.set(row, x.entryColumn(entry), x.entryValue(entry));
      }
    }
    return kept.build(classes.length, x.columns());
  }

  private static int[][] entryColumns(Matrix x) {
    int[][] columns = new int[x.rows()][];
    for (int row = 0; row < x.rows(); row++) {
      int first = x.firstEntry(row);
      columns[row] = new int[x.firstEntry(row + 1) - first];
      Arrays.setAll(columns[row], i -> x.entryColumn(first + i));
    }
    return columns;
  }

  int rows() {
    return merged.rows();
  }

  int columns() {
    return merged.columns();
  }

  int count() {
    return rowOf.length;
  }

  /** Returns the first cell of a row; for {@code rows()}, the count. */
  int first(int row) {
    return merged.firstEntry(row);
  }

  int row(int cell) {
    return rowOf[cell];
  }

  int column(int cell) {
    return merged.entryColumn(cell);
  }

  /** Returns the cells that must be covered. */
  BitSet ones() {
    BitSet ones = new BitSet(count());
    IntStream.range(0, count()).filter(cell -> merged.entryValue(cell) == 1).forEach(ones::set);
    return ones;
  }

  /** Returns the columns in which a row may be covered. The array is shared. */
  int[] columnsOf(int row) {
    return columnsByRow[row];
  }

  /** Returns the rows in which a column may be covered. The array is shared. */
  int[] rowsOf(int column) {
    return rowsByColumn[column];
  }

  boolean areCompatible(int a, int b) {
    return SortedSets.contains(columnsOf(row(a)), column(b))
        && SortedSets.contains(columnsOf(row(b)), column(a));
  }

  /** Returns cells with those first that have the fewest ways to be covered, roughly. */
  int[] loneliestFirst(BitSet cells) {
    return SortedSets.orderedBy(
        cells.stream(),
        cell ->
            (int)
                Math.min(
                    Integer.MAX_VALUE,
                    (long) columnsOf(row(cell)).length * rowsOf(column(cell)).length));
  }

  /** Returns the smallest factors of the original matrix that hold the groups, largest first. */
  Factors factors(int[][] groups) {
    int[][] rowSets = spans(groups, this::row, originalRows);
    int[][] columnSets = spans(groups, this::column, originalColumns);
    long[] areas = new long[groups.length];
    Arrays.setAll(areas, k -> (long) rowSets[k].length * columnSets[k].length);
    return new Factors(packed(rowSets, originalRows), packed(columnSets, originalColumns))
        .select(Ranking.largest(areas, areas.length));
  }

  private static int[][] spans(int[][] groups, IntUnaryOperator lineOf, int[][] originals) {
    int[][] spans = new int[groups.length][];
    int[] lastGroup = new int[originals.length];
    Arrays.fill(lastGroup, -1);
    for (int k = 0; k < groups.length; k++) {
      IntStream.Builder span = IntStream.builder();
      for (int cell : groups[k]) {
        int line = lineOf.applyAsInt(cell);
        if (lastGroup[line] != k) {
          lastGroup[line] = k;
          for (int original : originals[line]) {
            span.add(original);
          }
        }
      }
      spans[k] = span.build().toArray();
    }
    return spans;
  }

  private static BitMatrix packed(int[][] sets, int[][] originals) {
    BitMatrix.Builder bits =
        BitMatrix.builder(
            sets.length, Arrays.stream(originals).mapToInt(lines -> lines.length).sum());
    for (int k = 0; k < sets.length; k++) {
      for (int line : sets[k]) {
        bits.set(k, line);
      }
    }
    return bits.build();
  }
}
