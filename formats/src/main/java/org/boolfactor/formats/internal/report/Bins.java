package org.boolfactor.formats.internal.report;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Matrix;

/**
 * What each bin of the reordered matrix holds, and the error that each factor alone removes.
 *
 * <p>Neighbouring rows with the same factors share one Boolean product, so the work is in
 * proportion to the entries and the covered cells, not to the whole matrix.
 */
final class Bins {
  private static final int MOST_ROW_BINS = 600;
  private static final int MOST_COLUMN_BINS = 900;
  private static final int NOBODY = -1;
  private static final int SEVERAL = -2;

  /** The kinds of cell that get ink. A value between 0 and 1 counts in part. */
  enum Kind {
    EXPLAINED(0x1f4e79),
    FALSE_POSITIVE(0x56b4e9),
    FALSE_NEGATIVE(0xe66100),
    MISSING(0xbdbdbd);

    final int colour;

    Kind(int colour) {
      this.colour = colour;
    }
  }

  final BlockOrder rows;
  final BlockOrder columns;
  private final Map<Kind, double[]> amounts = new EnumMap<>(Kind.class);
  private final double[] removed;
  private final int[][] columnsOf;

  /** For the rows at hand, the one factor that covers each column. */
  private final int[] owner;

  Bins(Matrix x, Factors factors) {
    rows = new BlockOrder(factors.rowSets(), MOST_ROW_BINS);
    columns = new BlockOrder(factors.columnSets(), MOST_COLUMN_BINS);
    removed = new double[factors.rank()];
    columnsOf =
        IntStream.range(0, factors.rank()).mapToObj(factors::columnsOf).toArray(int[][]::new);
    owner = new int[x.columns()];
    Arrays.fill(owner, NOBODY);
    for (Kind kind : Kind.values()) {
      amounts.put(kind, new double[rows.bins() * columns.bins()]);
    }
    int from = 0;
    for (int to = 1; to <= x.rows(); to++) {
      if (to == x.rows() || !alike(rows.itemAt(from), rows.itemAt(to))) {
        addRows(x, from, to);
        from = to;
      }
    }
  }

  double amount(Kind kind, int rowBin, int columnBin) {
    return of(kind)[rowBin * columns.bins() + columnBin];
  }

  /** Returns how much the error would rise without this factor. */
  double removedBy(int factor) {
    return removed[factor];
  }

  private boolean alike(int row, int other) {
    return rows.binOf(row) == rows.binOf(other)
        && Arrays.equals(rows.factorsOf(row), rows.factorsOf(other));
  }

  /** Counts every covered cell as a zero, and then corrects that for each entry. */
  private void addRows(Matrix x, int from, int to) {
    int[] factors = rows.factorsOf(rows.itemAt(from));
    int line = rows.binOf(rows.itemAt(from)) * columns.bins();
    for (int factor : factors) {
      for (int column : columnsOf[factor]) {
        if (owner[column] == NOBODY) {
          of(Kind.FALSE_POSITIVE)[line + columns.binOf(column)] += to - from;
        }
        owner[column] = owner[column] == NOBODY ? factor : SEVERAL;
      }
    }
    for (int place = from; place < to; place++) {
      int row = rows.itemAt(place);
      for (int e = x.firstEntry(row); e < x.firstEntry(row + 1); e++) {
        addEntry(line + columns.binOf(x.entryColumn(e)), owner[x.entryColumn(e)], x.entryValue(e));
      }
    }
    for (int factor : factors) {
      for (int column : columnsOf[factor]) {
        removed[factor] -= owner[column] == factor ? to - from : 0;
        owner[column] = NOBODY;
      }
    }
  }

  private void addEntry(int bin, int coveredBy, double value) {
    boolean missing = Double.isNaN(value);
    double amount = missing ? 1 : value;
    Kind known = coveredBy == NOBODY ? Kind.FALSE_NEGATIVE : Kind.EXPLAINED;
    of(missing ? Kind.MISSING : known)[bin] += amount;
    if (coveredBy != NOBODY) {
      of(Kind.FALSE_POSITIVE)[bin] -= amount;
    }
    if (coveredBy >= 0) {
      // Covering v removes v² − (1 − v)² = 2v − 1, and the −1 is counted with the zeros.
      removed[coveredBy] += missing ? 1 : 2 * value;
    }
  }

  private double[] of(Kind kind) {
    return Objects.requireNonNull(amounts.get(kind));
  }
}
