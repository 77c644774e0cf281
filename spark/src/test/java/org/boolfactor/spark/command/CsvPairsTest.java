package org.boolfactor.spark.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CsvPairsTest {
  @Test
  void aFirstLineAboveAllPairsMayBeTheSizes() {
    String pairs =
        IntStream.range(0, 2000)
            .mapToObj(i -> i / 7 + " " + i % 50 + "\n")
            .collect(Collectors.joining());
    assertThat(new CsvPairs(" ", false).mayOpenWithSizes("1000000 50\n" + pairs)).isTrue();
    assertThat(new CsvPairs(" ", true).mayOpenWithSizes("1000000 50\n" + pairs)).isFalse();
    assertThat(new CsvPairs(" ", false).mayOpenWithSizes(pairs)).isFalse();
  }
}
