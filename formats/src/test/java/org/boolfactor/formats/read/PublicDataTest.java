package org.boolfactor.formats.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.boolfactor.matrix.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Public files against their published shapes and counts. */
@EnabledIfEnvironmentVariable(named = "BMF_DATA", matches = ".+")
class PublicDataTest {
  private static Matrix read(String file, ReadOptions options) {
    Path path = Path.of(System.getenv("BMF_DATA"), file);
    assumeTrue(Files.exists(path), () -> path + " is missing");
    return MatrixFiles.read(path, options).matrix();
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      benchmark/zoo.txt, 101, 17, 761, 0
      benchmark/heart.txt, 242, 22, 1830, 0
      benchmark/lymp.txt, 148, 44, 1887, 0
      benchmark/apb.txt, 105, 105, 882, 0
      benchmark/tumor_w_missing.txt, 339, 24, 1974, 670
      benchmark/hepatitis_w_missing.txt, 155, 38, 2778, 334
      benchmark/audio_w_missing.txt, 226, 92, 2361, 899
      benchmark/votes_w_missing.txt, 435, 16, 3421, 392
      faces/cbcl_binary.txt, 361, 2429, 439649, 0
      roles/hc.txt, 46, 46, 1486, 0
      roles/domino.txt, 79, 231, 730, 0
      roles/emea.txt, 35, 3046, 7220, 0
      roles/fire1.txt, 365, 709, 31951, 0
      roles/americas_small.txt, 3477, 1587, 105205, 0
      roles/americas_large.txt, 3485, 10127, 185294, 0
      large/mushroom.fimi, 8124, 119, 186852, 0
      large/dna.fimi, 4590, 391, 26527, 0
      large/retail.dat, 88162, 16470, 908576, 0
      large/20news_w100.mat, 100, 16242, 65451, 0
      formats/Swimmer.mat, 220, 256, 6656, 0
      formats/logical_sparse.mat, 5, 4, 5, 0
      formats/karate.mtx, 34, 34, 156, 0
      formats/eye3_array.mtx, 3, 3, 3, 0
      formats/planets_en.cxt, 9, 7, 27, 0
      formats/bodiesofwater_de.cxt, 8, 6, 24, 0
      formats/csc_py3.npz, 1, 1, 0, 0
      formats/house-votes-84.data, 435, 16, 3421, 392
      """)
  void readsWithNoOption(String file, long rows, long columns, long ones, long missing) {
    Matrix matrix = read(file, Texts.AUTO);
    assertThat(new long[] {matrix.rows(), matrix.columns(), matrix.ones(), matrix.missing()})
        .containsExactly(rows, columns, ones, missing);
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      testsparse_6.1_SOL2.mat, 0, 11111/10000/10000
      testmulti_7.4_GLNX86.mat, 0, 11111/10000/10000
      nist_ex1_freeformat.mtx, 0, 10010/01000/00100/01001/00001
      comments_cover.mtx, 6, 0001000/0000001/0000000/0000000/0000010/0000000/0010000
      data_uint8_2x3_forder.npy, 2, 001/011
      data_float64_2x3_corder.npy, 2, 000/111
      """)
  void largerValuesNeedAThreshold(String file, double threshold, String expected) {
    assertThatThrownBy(() -> read("formats/" + file, Texts.AUTO))
        .hasMessageContaining("--threshold");
    assertThat(Texts.spell(read("formats/" + file, Texts.AUTO.withThreshold(threshold))))
        .isEqualTo(expected);
  }

  @Test
  void greyValuesAreKept() {
    Matrix faces = read("faces/CBCL.mat", Texts.AUTO);
    assertThat(faces.firstEntry(361)).isEqualTo(361 * 2429);
    assertThat(faces.isBinary()).isFalse();
  }

  @Test
  void categoriesNeedOneHot() {
    assertThatThrownBy(() -> read("formats/zoo.data", Texts.AUTO))
        .hasMessageContainingAll("line 1, column 14", "--one-hot");
    Matrix zoo = read("formats/zoo.data", Texts.AUTO.withOneHot(true));
    assertThat(zoo.columns()).isEqualTo(15 + 6 + 7);
    assertThat(zoo.rowLabels()).hasSize(101).filteredOn("frog"::equals).hasSize(2);
  }

  @Test
  void hdf5IsRefusedWithTheRemedy() {
    assertThatThrownBy(() -> read("formats/testhdf5_7.4_GLNX86.mat", Texts.AUTO))
        .hasMessageContainingAll("7.3", "save -v7");
  }
}
