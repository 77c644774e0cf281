package org.boolfactor.formats.internal.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.boolfactor.backend.ProblemKind;
import org.boolfactor.formats.internal.comparison.SubproblemAnswers.Answer;
import org.boolfactor.formats.internal.html.Chart;
import org.boolfactor.formats.internal.html.Chart.Point;
import org.junit.jupiter.api.Test;

class PerformanceProfileTest {
  private static SubproblemAnswers call(Answer a, Answer b) {
    return new SubproblemAnswers(ProblemKind.PROGRAM, 1, new TreeMap<>(Map.of("a", a, "b", b)));
  }

  @Test
  void aFastWrongAnswerNeitherCountsNorSetsThePace() {
    List<Chart.Line> lines =
        PerformanceProfile.lines(
            List.of(
                call(new Answer(4, List.of(7L), 1), new Answer(1, List.of(7L), 0)),
                call(new Answer(9, List.of(7L), 1), new Answer(1, List.of(8L), 0))));
    assertThat(lines.get(0).points())
        .containsExactly(new Point(0, 0), new Point(0, 50), new Point(2, 100), new Point(3, 100));
    assertThat(lines.get(1).points())
        .containsExactly(new Point(0, 0), new Point(0, 50), new Point(3, 50));
  }
}
