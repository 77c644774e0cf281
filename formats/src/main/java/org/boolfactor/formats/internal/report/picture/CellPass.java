package org.boolfactor.formats.internal.report.picture;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Matrix;

/**
 * One pass over the cells, which fills the picture and the script's marks, and finds the error that
 * each factor alone removes.
 *
 * <p>The rows of a band share one Boolean product, so the work is in proportion to the entries and
 * the covered cells, not to the whole matrix.
 */
public final class CellPass {
  private static final int NOBODY = -1;
  private static final int SEVERAL = -2;

  public final Bands rows;
  public final Bands columns;
  public final Raster raster;
  public final Marks marks;
  private final double[] removed;

  /** For the band at hand, the one factor that covers each column. */
  private final int[] owner;

  /** The last row that had an entry in each column. */
  private final int[] lastRow;

  public CellPass(Matrix x, Factors factors) {
    rows = new Bands(factors.rowSets());
    columns = new Bands(factors.columnSets());
    raster = new Raster(rows, columns);
    marks = new Marks(x.rows());
    removed = new double[factors.rank()];
    owner = new int[x.columns()];
    lastRow = new int[x.columns()];
    Arrays.fill(owner, NOBODY);
    Arrays.fill(lastRow, NOBODY);
    int[][] columnsOf =
        IntStream.range(0, factors.rank()).mapToObj(factors::columnsOf).toArray(int[][]::new);
    int[] covered = new int[x.columns()];
    for (int band = 0; band < rows.count(); band++) {
      int count = 0;
      for (int factor : rows.factorsOfBand(band)) {
        for (int column : columnsOf[factor]) {
          if (owner[column] == NOBODY) {
            covered[count++] = column;
          }
          owner[column] = owner[column] == NOBODY ? factor : SEVERAL;
        }
      }
      for (int place = rows.firstPlace(band); place < rows.firstPlace(band + 1); place++) {
        addRow(x, rows.itemAt(place), covered, count);
      }
      for (int i = 0; i < count; i++) {
        owner[covered[i]] = NOBODY;
      }
    }
  }

  /** Returns how much the error would rise without this factor. */
  public double removedBy(int factor) {
    return removed[factor];
  }

  private void addRow(Matrix x, int row, int[] covered, int count) {
    for (int entry = x.firstEntry(row); entry < x.firstEntry(row + 1); entry++) {
      lastRow[x.entryColumn(entry)] = row;
      addCell(row, x.entryColumn(entry), x.entryValue(entry));
    }
    for (int i = 0; i < count; i++) {
      if (lastRow[covered[i]] != row) {
        addCell(row, covered[i], 0);
      }
    }
  }

  private void addCell(int row, int column, double value) {
    CellKind kind = CellKind.of(value, owner[column] != NOBODY);
    if (kind != CellKind.ZERO) {
      raster.add(row, column, kind);
      marks.add(row, column, kind);
    }
    if (owner[column] >= 0 && !Double.isNaN(value)) {
      // Covering v removes v² − (1 − v)².
      removed[owner[column]] += 2 * value - 1;
    }
  }
}
