package org.boolfactor.experiments.data;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boolfactor.matrix.Matrix;

/** The CBCL faces as EvoMF takes them: in each face the darker half of the pixels are ones. */
final class BinaryFaces {
  static final String GREY = "faces/CBCL.mat";
  static final PublicFile FILE =
      new PublicFile(
          "faces/cbcl_binary.txt",
          "63a0b900df6876b918d45eefb23d5891c0786514aba69ec6657b64d6993d2c4a");

  private BinaryFaces() {}

  /** Returns the file's content. Among pixels of equal value, the first ones count as darker. */
  static byte[] from(Matrix grey) {
    String[][] cells = new String[grey.rows()][grey.columns()];
    Arrays.stream(cells).forEach(row -> Arrays.fill(row, "0"));
    for (int column = 0; column < grey.columns(); column++) {
      int face = column;
      IntStream.range(0, grey.rows())
          .boxed()
          .sorted(Comparator.comparingDouble(pixel -> -grey.get(pixel, face)))
          .limit((grey.rows() + 1) / 2)
          .forEach(pixel -> cells[pixel][face] = "1");
    }
    return Arrays.stream(cells)
        .map(row -> String.join(" ", row) + "\n")
        .collect(Collectors.joining())
        .getBytes(StandardCharsets.UTF_8);
  }
}
