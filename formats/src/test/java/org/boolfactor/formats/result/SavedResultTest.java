package org.boolfactor.formats.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.boolfactor.formats.InputException;
import org.boolfactor.formats.internal.JsonObjects;
import org.boolfactor.matrix.ErrorCosts;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedResultTest {
  @TempDir Path folder;

  private SavedResult read(String w, String h) throws IOException {
    Files.writeString(folder.resolve("W.csv"), w);
    Files.writeString(folder.resolve("H.csv"), h);
    return ResultFolder.read(folder);
  }

  private static Matrix labelled(String... rows) {
    return Matrix.builder().build(rows.length, 2).withRowLabels(List.of(rows));
  }

  @Test
  void formatVersionOneStaysReadable() throws URISyntaxException {
    SavedResult saved = ResultFolder.read(Path.of(getClass().getResource("version-1").toURI()));
    assertThat(saved.rowLabels()).containsExactly("ann", "=bo", "c, d");
    assertThat(saved.columnLabels()).containsExactly("read", "write", "run");
    assertThat(saved.factors().rowsOf(0)).containsExactly(0, 1);
    assertThat(saved.factors().columnsOf(0)).containsExactly(0, 1);
    assertThat(saved.recordedError()).hasValue(1);
    assertThat(saved.costs()).isEqualTo(new ErrorCosts(2, 1));
    assertThat(saved.notes()).isEmpty();
  }

  @Test
  void everyKeyOfVersionOneIsStillWritten() throws IOException, URISyntaxException {
    Map<?, ?> old =
        JsonObjects.read(
            Files.readString(Path.of(getClass().getResource("version-1/result.json").toURI())));
    ResultFolder.checkpoint(folder, Samples.document(2, 1).withInput("x", "0", List.of()));
    Map<?, ?> now = JsonObjects.read(ResultFolder.read(folder).json().orElseThrow());
    assertThat(List.<Object>copyOf(now.keySet())).containsAll(old.keySet());
  }

  @Test
  void anotherMethodsFactorsAreReadWithOrWithoutLabels() throws IOException {
    SavedResult bare = read("1,0\n0,1\n1,1\n", "1,0\n0,1\n");
    SavedResult pandas =
        read(
            "\ufeff,0,1\r\n0,1.0,0.0\r\n1,0.0,1.0\r\n2,1.0,1.0\r\n",
            ",0,1\n0,True,False\n1,False,True\n");
    assertThat(bare.factors().rowsOf(1)).containsExactly(1, 2);
    assertThat(bare.factorsFor(labelled("a", "b", "c"))).isEqualTo(bare.factors());
    assertThat(pandas.factorsFor(Matrix.builder().build(3, 2))).isEqualTo(bare.factors());
    assertThat(bare.json()).isEmpty();
  }

  @Test
  void factorsFollowTheLabelsOrAreRefused() throws IOException {
    SavedResult saved = read("row,F1\na,1\nb,0\nc,0\n", "factor,1,2\nF1,1,0\n");
    assertThat(saved.factorsFor(labelled("b", "c", "a")).rowsOf(0)).containsExactly(2);
    assertThatThrownBy(() -> saved.factorsFor(labelled("a", "b", "z")))
        .hasMessageContaining("'z' is not in");
    assertThatThrownBy(() -> saved.factorsFor(labelled("a", "b"))).hasMessageContaining("3 x 2");
    SavedResult twins = read("row,F1\na,1\na,0\nc,0\n", "factor,1,2\nF1,1,0\n");
    assertThatThrownBy(() -> twins.factorsFor(labelled("c", "a", "a")))
        .hasMessageContaining("repeated");
  }

  @Test
  void damageIsNamed() {
    assertThatThrownBy(() -> ResultFolder.read(folder)).hasMessageContaining("no W.csv");
    assertThatThrownBy(() -> read("row,F1\na,2\n", "1\n"))
        .hasMessageContaining("W.csv, line 2 holds '2'");
    assertThatThrownBy(() -> read("row,F1\na,1\nb\n", "1\n"))
        .hasMessageContaining("line 3 has 1 fields");
    assertThatThrownBy(() -> read("1,0\n", "1\n"))
        .hasMessageContaining("2 factors but H.csv has 1");
    assertThatThrownBy(() -> read("", "1\n")).hasMessageContaining("is empty");
  }

  @Test
  void aNewerFormatIsNeitherReadNorReplaced() throws IOException {
    Files.writeString(folder.resolve("result.json"), "{\"formatVersion\": 2}");
    assertThatThrownBy(() -> ResultFolder.read(folder)).hasMessageContaining("upgrade");
    assertThatThrownBy(() -> ResultFolder.checkWritable(folder)).hasMessageContaining("upgrade");
  }

  @Test
  void aMutatedOrCutFileGivesAnInputErrorOrANote() throws IOException {
    ResultFolder.checkpoint(folder, Samples.document(3, 1));
    Factors original = ResultFolder.read(folder).factors();
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 240; trial++) {
      Path file = folder.resolve(List.of("W.csv", "H.csv", "result.json").get(trial % 3));
      byte[] whole = Files.readAllBytes(file);
      byte[] broken =
          Arrays.copyOf(
              whole, random.nextBoolean() ? whole.length : 1 + random.nextInt(whole.length));
      broken[random.nextInt(broken.length)] = (byte) random.nextInt(256);
      Files.write(file, broken);
      try {
        SavedResult saved = ResultFolder.read(folder);
        assertThat(saved.factors().equals(original) || !saved.notes().isEmpty()).isTrue();
      } catch (InputException e) {
        assertThat(e).hasMessageContaining(folder.toString());
      }
      Files.write(file, whole);
    }
  }
}
