package org.boolfactor.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.boolfactor.matrix.ColumnMatch.Absent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ColumnMatchTest {
  private static final Matrix UNLABELLED =
      Matrix.of(new double[][] {{0.1, 0.2, 0.3, 0.4}}).withRowLabels(List.of("new"));
  private static final Matrix LABELLED = UNLABELLED.withColumnLabels(List.of("b", "a", "x", "a"));

  @ParameterizedTest
  @EnumSource(Absent.class)
  void matchesByLabelAndRepeatsInOrder(Absent absent) {
    List<String> labels = List.of("a", "c", "a", "b", "a");
    double filler = absent == Absent.ZERO ? 0 : Matrix.MISSING;
    Matrix expected =
        Matrix.of(new double[][] {{0.2, filler, 0.4, 0.1, filler}})
            .withRowLabels(List.of("new"))
            .withColumnLabels(labels);
    assertThat(ColumnMatch.of(LABELLED, labels, absent))
        .isEqualTo(new ColumnMatch(expected, List.of("c", "a"), List.of("x")));
  }

  @Test
  void matchesByPositionWithoutLabels() {
    assertThat(ColumnMatch.of(UNLABELLED, LABELLED.columnLabels(), Absent.ZERO).rows())
        .isEqualTo(LABELLED);
    assertThatThrownBy(() -> ColumnMatch.of(UNLABELLED, List.of("1", "2"), Absent.ZERO))
        .hasMessageContaining("4 unlabelled columns but the result has 2");
  }

  @Test
  void refusesWhenNothingMatches() {
    assertThatThrownBy(() -> ColumnMatch.of(LABELLED, List.of("p", "q"), Absent.ZERO))
        .hasMessageContainingAll("b, a, x, ...", "p, q");
  }
}
