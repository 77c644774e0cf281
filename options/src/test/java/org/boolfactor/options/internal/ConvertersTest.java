package org.boolfactor.options.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvertersTest {
  @ParameterizedTest
  @CsvSource({"500ms, PT0.5S", "10, PT10S", "1.5s, PT1.5S", "5m, PT5M", "2h, PT2H"})
  void timesTakeAUnit(String text, Duration expected) {
    assertThat(Converters.duration(text)).isEqualTo(expected);
  }
}
