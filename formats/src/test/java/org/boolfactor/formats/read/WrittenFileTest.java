package org.boolfactor.formats.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.boolfactor.formats.result.MatrixWriter;
import org.boolfactor.matrix.Matrix;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What we write reads back identical, with no option. */
class WrittenFileTest {
  private static final List<String> LABELS =
      List.of(
          "ann",
          "Lee, \"Al\"",
          "=1+1",
          "'=x",
          "-5",
          "@home",
          "# of legs",
          "#tag",
          "% fat",
          " padded ",
          "two\nlines",
          "a;b",
          "tab\there",
          "茶",
          "17",
          "101");

  /** Labels that also spell values. A table with no others is truly ambiguous. */
  private static final List<String> VALUES = List.of("x", "NA", "0", "1", "0.5");

  @ParameterizedTest
  @ValueSource(strings = {"csv", "tsv"})
  void tablesReadBack(String extension, @TempDir Path folder) {
    Random random = new Random(3);
    Path file = folder.resolve("matrix." + extension);
    for (int trial = 0; trial < 200; trial++) {
      double[][] values = new double[1 + random.nextInt(5)][1 + random.nextInt(4)];
      for (double[] row : values) {
        Arrays.setAll(row, column -> random.nextInt(9) == 0 ? Matrix.MISSING : random.nextInt(2));
      }
      Matrix matrix = Matrix.of(values);
      if (random.nextBoolean()) {
        matrix = matrix.withRowLabels(labels(matrix.rows(), random));
      }
      if (random.nextBoolean()) {
        matrix = matrix.withColumnLabels(labels(matrix.columns(), random));
      }
      MatrixWriter.write(file, matrix);
      String written = Texts.spell(matrix);

      Matrix read = MatrixFiles.read(file);
      assertThat(read).as("%s read as %s", written, Texts.spell(read)).isEqualTo(matrix);
    }
  }

  private static List<String> labels(int count, Random random) {
    List<String> labels = new ArrayList<>(LABELS);
    Collections.shuffle(labels, random);
    if (count > 2) {
      labels.set(1, VALUES.get(random.nextInt(VALUES.size())));
    }
    return labels.subList(0, count);
  }
}
