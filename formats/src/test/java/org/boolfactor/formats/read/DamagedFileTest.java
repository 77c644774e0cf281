package org.boolfactor.formats.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boolfactor.formats.read.Texts.AUTO;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.boolfactor.formats.InputException;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A truncated or mutated file gives a matrix or an input error that names it, and nothing else. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedFileTest {
  private static final int TRIALS = Integer.getInteger("damage.trials", 120);
  private static final byte[] TELLING = Texts.bytes("0129,;\t /\r\"#%-.e?x\0");
  private static final List<ReadOptions> OPTIONS =
      List.of(
          AUTO,
          AUTO,
          AUTO,
          AUTO.withThreshold(0.5),
          AUTO.withScale(ReadOptions.Scale.COLUMN_MAX),
          AUTO.withOneHot(true),
          AUTO.withHeader(true).withRowLabels(true),
          AUTO.withHeader(false).withRowLabels(false),
          AUTO.withDroppedColumns(List.of("1")),
          Flags.parse("--presence --drop-rows 1"),
          Flags.parse("--header-rows 2"),
          Flags.parse("--split ; --ignore-case"),
          Flags.parse("--row-field 2 --column-field 1,3"),
          Flags.parse("--value-field 3 --describe-by 1"));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Title/name,a,b/\"ann\",1,0/bob,,0.5/",
        "2 3/1 0 1/0 1 nan/",
        "0110/1010/0?11/",
        ",a,b/r,x,/s,,x/",
        "user,item,value/bob,a,1/bob,b,0/ann,b,1/",
        "5 6/7 8/5 8/",
        "who,dept,item/ann,it,a;b/ann,it,c/bob,hr,a/cy,hr,1/",
        "| u | a |/|---|---|/| r | x |/| s | |/",
        "@relation r/@attribute a {0,1}/@attribute 'b' real/@data/{0 1}/1,0/",
        "1 1:1 3:1/0 2:1/",
        "1 2 5//2 3/4/",
        "u1 a b/u2 b/u3 a b c/",
        "B//2/2//a/b/c/d/X./.X/",
        "%%MatrixMarket matrix coordinate real symmetric/3 3 2/2 1 1/3 3 0.5/",
        "%%MatrixMarket matrix array integer general/2 2/0/1/1/0/"
      })
  void text(String text) {
    damage(Texts.bytes(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bool.npy",
        "big-endian.npy",
        "csr.npz",
        "coo.npz",
        "dense.npz",
        "dense.mat",
        "sparse.mat",
        "two.mat",
        "struct.mat",
        "table.xlsx",
        "table.csv.gz"
      })
  void binary(String name) throws IOException {
    damage(BinaryReadingTest.fixture(name));
  }

  private static void damage(byte[] whole) {
    Random random = new Random(whole.length);
    int refused = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      byte[] bytes =
          Arrays.copyOf(whole, trial % 3 == 0 ? random.nextInt(whole.length) : whole.length);
      for (int changes = random.nextInt(4); changes > 0 && bytes.length > 0; changes--) {
        bytes[random.nextInt(bytes.length)] =
            random.nextBoolean()
                ? TELLING[random.nextInt(TELLING.length)]
                : (byte) random.nextInt(256);
      }
      ReadOptions options = OPTIONS.get(random.nextInt(OPTIONS.size()));
      if (random.nextInt(5) == 0) {
        options =
            options.withFormat(
                List.of(Format.values()).get(random.nextInt(Format.values().length)));
      }
      try {
        assertThat(Texts.read(bytes, options).matrix().rows()).isPositive();
      } catch (InputException e) {
        assertThat(e).hasMessageStartingWith("input");
        refused++;
      }
    }
    assertThat(refused).isBetween(1, TRIALS - 1);
  }
}
