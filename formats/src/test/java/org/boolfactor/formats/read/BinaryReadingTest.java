package org.boolfactor.formats.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.boolfactor.formats.read.Texts.AUTO;
import static org.boolfactor.formats.read.Texts.spell;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The fixtures hold one small matrix, as NumPy, SciPy and pandas write it. */
class BinaryReadingTest {
  static byte[] fixture(String name) throws IOException {
    try (InputStream in = BinaryReadingTest.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bool.npy",
        "half-by-column.npy",
        "big-endian.npy",
        "csr.npz",
        "csc.npz",
        "coo.npz",
        "dense.npz",
        "dense.mat",
        "sparse.mat",
        "table.csv.gz"
      })
  void readsWhatOtherToolsWrite(String name) throws IOException {
    assertThat(spell(Texts.read(fixture(name), AUTO).matrix())).isEqualTo("101/011");
  }

  @Test
  void readsTheOnlyFilledSheetOfAWorkbook() throws IOException {
    assertThat(spell(Texts.read(fixture("table.xlsx"), AUTO).matrix()))
        .isEqualTo("101/011 r:ann,bob c:a,b,c");
  }

  @Test
  void severalMatricesNeedAName() throws IOException {
    byte[] file = fixture("two.mat");
    assertThatThrownBy(() -> Texts.read(file, AUTO))
        .hasMessageContaining("--variable one of \"A\", \"B\"");
    assertThat(spell(Texts.read(file, AUTO.withVariable("B")).matrix())).isEqualTo("10/01/11");
  }

  @Test
  void hashesTheBytesAsGiven() {
    assertThat(Texts.read(Texts.bytes("1"), AUTO).sha256())
        .isEqualTo("6b86b273ff34fce19d6b804eff5a3f5747ada4eaa22f1d49c01e52ddb7875b4b");
  }

  @Test
  void refusesAHugeDeclaredShape() throws IOException {
    String file = new String(fixture("bool.npy"), StandardCharsets.ISO_8859_1);
    byte[] huge =
        file.replace("(2, 3)", "(2000000000, 2000000000)").getBytes(StandardCharsets.ISO_8859_1);
    assertThatThrownBy(() -> Texts.read(huge, AUTO)).hasMessageContaining("beyond the limits");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void refusesCompressionBombs(boolean zip) throws IOException {
    ByteArrayOutputStream bomb = new ByteArrayOutputStream();
    try (OutputStream out = zip ? new ZipOutputStream(bomb) : new GZIPOutputStream(bomb)) {
      if (out instanceof ZipOutputStream archive) {
        archive.putNextEntry(new ZipEntry("x.npy"));
      }
      byte[] megabyte = new byte[1 << 20];
      for (int i = 0; i < 130; i++) {
        out.write(megabyte);
      }
    }
    assertThatThrownBy(() -> Texts.read(bomb.toByteArray(), AUTO)).hasMessageContaining("bomb");
  }
}
