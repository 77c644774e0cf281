package org.boolfactor.formats.internal.write;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.boolfactor.formats.InputException;
import org.boolfactor.formats.internal.Content;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Matrix;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Sinks;

/** Matrices as Matrix Market, NumPy and MATLAB files, none of which holds labels. */
public final class ArrayFiles {
  private static final long MAX_MAT_BYTES = 1L << 30;

  private ArrayFiles() {}

  /**
   * The cells of an array. Unlike a {@link Matrix} it may have no rows or columns, as at rank 0.
   */
  public record Grid(int rows, int columns, boolean binary, IntFunction<double[]> row) {
    public static Grid ofW(Factors factors) {
      int rank = factors.rank();
      return new Grid(
          factors.rows(), rank, true, i -> bits(rank, k -> factors.rowSets().get(k, i)));
    }

    public static Grid ofH(Factors factors) {
      int columns = factors.columns();
      return new Grid(
          factors.rank(), columns, true, k -> bits(columns, j -> factors.columnSets().get(k, j)));
    }

    static Grid of(Matrix x) {
      return new Grid(
          x.rows(),
          x.columns(),
          x.isBinary() && x.missing() == 0,
          i -> {
            double[] values = new double[x.columns()];
            for (int e = x.firstEntry(i); e < x.firstEntry(i + 1); e++) {
              values[x.entryColumn(e)] = x.entryValue(e);
            }
            return values;
          });
    }
  }

  private static double[] bits(int size, IntPredicate isOne) {
    double[] values = new double[size];
    Arrays.setAll(values, i -> isOne.test(i) ? 1 : 0);
    return values;
  }

  public static Content matrixMarket(BitMatrix sets, boolean transposed) {
    return Content.text(
        out -> {
          long ones = IntStream.range(0, sets.rows()).mapToLong(sets::count).sum();
          out.write("%%MatrixMarket matrix coordinate pattern general\n");
          out.write(pair(sets.rows(), sets.columns(), transposed) + " " + ones + "\n");
          for (int k = 0; k < sets.rows(); k++) {
            for (int member : sets.indices(k)) {
              out.write(pair(k + 1, member + 1, transposed) + "\n");
            }
          }
        });
  }

  private static String pair(int first, int second, boolean swapped) {
    return swapped ? second + " " + first : first + " " + second;
  }

  public static Content matrixMarket(Matrix x) {
    boolean pattern = x.ones() == x.firstEntry(x.rows());
    return Content.text(
        out -> {
          out.write(
              "%%MatrixMarket matrix coordinate " + (pattern ? "pattern" : "real") + " general\n");
          out.write(x.rows() + " " + x.columns() + " " + x.firstEntry(x.rows()) + "\n");
          for (int i = 0; i < x.rows(); i++) {
            for (int e = x.firstEntry(i); e < x.firstEntry(i + 1); e++) {
              out.write(
                  (i + 1)
                      + " "
                      + (x.entryColumn(e) + 1)
                      + (pattern ? "\n" : " " + x.entryValue(e) + "\n"));
            }
          }
        });
  }

  /** Booleans where the cells allow it, so that NumPy's {@code W @ H} is the Boolean product. */
  public static Content npy(Grid grid) {
    return out -> {
      String header =
          "{'descr': '"
              + (grid.binary() ? "|b1" : "<f8")
              + "', 'fortran_order': False, 'shape': ("
              + grid.rows()
              + ", "
              + grid.columns()
              + "), }";
      // The magic, the version and the length take 10 bytes; the data starts at byte 128.
      int length = 118;
      out.write(new byte[] {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0, (byte) length, 0});
      out.write(
          (header + " ".repeat(length - 1 - header.length()) + "\n")
              .getBytes(StandardCharsets.US_ASCII));
      ByteBuffer line =
          ByteBuffer.allocate(grid.columns() * (grid.binary() ? 1 : Double.BYTES))
              .order(ByteOrder.LITTLE_ENDIAN);
      for (int i = 0; i < grid.rows(); i++) {
        line.clear();
        for (double value : grid.row().apply(i)) {
          if (grid.binary()) {
            line.put((byte) value);
          } else {
            line.putDouble(value);
          }
        }
        out.write(line.array());
      }
    };
  }

  public static Content mat(Map<String, Grid> variables) {
    for (Grid grid : variables.values()) {
      if ((long) grid.rows() * grid.columns()
          > MAX_MAT_BYTES / (grid.binary() ? 1 : Double.BYTES)) {
        throw new InputException(
            "A "
                + grid.rows()
                + " x "
                + grid.columns()
                + " array is over 1 GB as a .mat file: write .mtx, which is sparse.");
      }
    }
    return out -> {
      try (MatFile file = Mat5.newMatFile()) {
        new TreeMap<>(variables)
            .forEach(
                (name, grid) -> {
                  var array =
                      grid.binary()
                          ? Mat5.newLogical(grid.rows(), grid.columns())
                          : Mat5.newMatrix(grid.rows(), grid.columns());
                  for (int i = 0; i < grid.rows(); i++) {
                    double[] values = grid.row().apply(i);
                    for (int j = 0; j < values.length; j++) {
                      array.setDouble(i, j, values[j]);
                    }
                  }
                  file.addArray(name, array);
                });
        Mat5.newWriter(Sinks.wrapNonSeeking(out)).setDeflateLevel(0).writeMat(file);
      }
    };
  }
}
