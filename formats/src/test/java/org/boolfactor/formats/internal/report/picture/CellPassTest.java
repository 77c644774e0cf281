package org.boolfactor.formats.internal.report.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.boolfactor.formats.internal.report.Reports;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Fit;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.matrix.Planted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellPassTest {
  @ParameterizedTest
  @CsvSource({"1,1,1", "20,15,4", "1300,30,3", "12,2000,70"})
  void agreesWithACellByCellCount(int rows, int columns, int rank) {
    Matrix x = Reports.mixed(rows, columns);
    Factors factors = new Planted(rows, columns, rank, 0.3, 0, 0, 1).factors();
    CellPass cells = new CellPass(x, factors);
    for (int k = 0; k < rank; k++) {
      int dropped = k;
      Factors others =
          factors.select(IntStream.range(0, rank).filter(factor -> factor != dropped).toArray());
      assertThat(cells.removedBy(k))
          .isEqualTo(Fit.of(x, others).error() - Fit.of(x, factors).error());
    }
    Raster raster = cells.raster;
    for (CellKind kind : Arrays.copyOf(CellKind.values(), CellKind.ZERO.index())) {
      int[][] counts = new int[raster.rows.bins()][raster.columns.bins()];
      for (int i = 0; i < rows; i++) {
        for (int j = 0; j < columns; j++) {
          counts[raster.rows.binOf(i)][raster.columns.binOf(j)] +=
              CellKind.of(x.get(i, j), factors.covers(i, j)) == kind ? 1 : 0;
        }
      }
      for (int i = 0; i < counts.length; i++) {
        int bin = i;
        assertThat(
                IntStream.range(0, counts[i].length).map(j -> raster.count(bin, j, kind)).toArray())
            .isEqualTo(counts[i]);
      }
    }
  }

  @Test
  void whatTwoFactorsShareLiesBetweenThem() {
    Bands bands = new Bands(Reports.sets("0101", "0110"));
    assertThat(IntStream.range(0, 4).map(bands::itemAt)).containsExactly(3, 1, 2, 0);
  }

  @Test
  void aBandsRoomGoesWithTheSquareRootOfItsSize() {
    Axis axis = new Axis(new Bands(Reports.sets("1111" + "0".repeat(6400))), 820, 22);
    assertThat(new double[] {axis.length(0), axis.length(1)}).containsExactly(20, 800);
    assertThat(axis.binSize(axis.binOf(3))).isEqualTo(1);
    assertThat(IntStream.range(0, axis.bins()).map(axis::binSize).sum()).isEqualTo(6404);
  }
}
