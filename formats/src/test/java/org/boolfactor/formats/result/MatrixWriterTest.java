package org.boolfactor.formats.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.boolfactor.formats.InputException;
import org.boolfactor.formats.read.MatrixFiles;
import org.boolfactor.formats.read.ReadOptions;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.matrix.Planted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixWriterTest {
  @TempDir Path folder;

  private Matrix roundTrip(String name, Matrix x) {
    MatrixWriter.write(folder.resolve(name), x);
    return MatrixFiles.read(folder.resolve(name));
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "tsv", "txt", "mtx", "npy", "mat", "csv.gz", "mtx.gz"})
  void cellsReadBackIdentical(String extension) {
    Matrix real = Matrix.of(new double[][] {{0.1, 0, 1e-9}, {1, Matrix.MISSING, 1 / 3.0}});
    for (Matrix x :
        List.of(
            real,
            Samples.planted(30, 11, 3, 1).matrix(),
            new Planted(8, 70, 2, 0.3, 0, 0, 1).matrix(),
            Matrix.builder().build(3, 3))) {
      assertThat(roundTrip("x." + extension, x)).isEqualTo(x);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"x.csv", "x.tsv"})
  void labelsReadBackIdentical(String name) {
    int size = Samples.AWKWARD_LABELS.size();
    Matrix x = Samples.planted(size, size, 3, 1).matrix();
    List<String> ids = IntStream.range(0, size).mapToObj(Integer::toString).toList();
    List<String> words = ids.stream().map(id -> "item" + id).toList();
    for (List<String> labels : List.of(words, ids, Samples.AWKWARD_LABELS)) {
      for (Matrix labelled :
          List.of(
              x.withRowLabels(labels),
              x.withColumnLabels(labels),
              x.withRowLabels(labels).withColumnLabels(labels))) {
        Matrix read = roundTrip(name, labelled);
        assertThat(read.rowLabels()).isEqualTo(labelled.rowLabels());
        assertThat(read.columnLabels()).isEqualTo(labelled.columnLabels());
        assertThat(read).isEqualTo(labelled);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"x.pairs", "x.dat"})
  void listsHoldAMatrixOrRefuseIt(String name) throws IOException {
    Matrix gap = Matrix.of(new double[][] {{1, 0}, {1, 0}});
    assertThatThrownBy(() -> MatrixWriter.write(folder.resolve(name), gap))
        .hasMessageContaining("a column of zeros");
    assertThat(Samples.names(folder)).isEmpty();
    Matrix x = Matrix.of(new double[][] {{0, 1, 1}, {1, 0, 0}, {1, 1, 1}});
    assertThat(roundTrip(name, x)).isEqualTo(x);
  }

  @Test
  void completionFillsOnlyTheMissingCells() {
    Matrix x =
        Matrix.of(new double[][] {{Matrix.MISSING, 0}, {Matrix.MISSING, 0.5}})
            .withColumnLabels(List.of("a", "b"));
    Factors firstRow =
        new Factors(
            BitMatrix.builder(1, 2).set(0, 0).build(),
            BitMatrix.builder(1, 2).set(0, 0).set(0, 1).build());
    MatrixWriter.writeCompleted(folder.resolve("full.csv"), x, firstRow);
    assertThat(folder.resolve("full.csv")).hasContent("a,b\n1,0\n0,0.5\n");
  }

  @Test
  void anUnknownExtensionIsRefusedUpFront() {
    assertThatThrownBy(() -> MatrixWriter.checkWritable(folder.resolve("x.doc")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(".csv");
  }

  @Test
  void furtherFactorFormatsHoldTheSameFactors() {
    ResultFolder.write(
        folder, Samples.document(3, 1).withFactorFormats(List.of(FactorFormat.values())));
    Factors factors = ResultFolder.read(folder).factors();
    for (FactorFormat format : FactorFormat.values()) {
      Matrix w = read(format, format.files().get(0), "W");
      Matrix h = read(format, format.files().get(format.files().size() - 1), "H");
      for (int k = 0; k < factors.rank(); k++) {
        int factor = k;
        assertThat(IntStream.range(0, w.rows()).filter(i -> w.get(i, factor) == 1).toArray())
            .isEqualTo(factors.rowsOf(k));
        assertThat(IntStream.range(0, h.columns()).filter(j -> h.get(factor, j) == 1).toArray())
            .isEqualTo(factors.columnsOf(k));
      }
    }
  }

  private Matrix read(FactorFormat format, String name, String variable) {
    ReadOptions options = ReadOptions.defaults();
    return MatrixFiles.read(
            folder.resolve(name),
            format == FactorFormat.MAT ? options.withVariable(variable) : options)
        .matrix();
  }
}
