package org.boolfactor.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.boolfactor.internal.problem.Problem;
import org.boolfactor.matrix.ErrorCosts;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Fit;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.testing.Tables;
import org.junit.jupiter.api.Test;

class RectanglesTest {
  @Test
  void replacementsCoverNoZeroAndKeepEveryCount() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 10; trial++) {
      Matrix x = Matrix.of(Tables.random(random, 70, 15, 0.1, 0));
      Rectangles rectangles = new Rectangles(new Problem(x, ErrorCosts.EQUAL).instance(), 6);
      Replacement replacement = new Replacement(rectangles, random);
      for (int move = 0; move < 60; move++) {
        int old = random.nextInt(6);
        int open = rectangles.uncoveredOnes() + rectangles.loss(old);
        int gain = replacement.find(old, random.nextBoolean());
        replacement.apply(old);
        Fit fit = Fit.of(x, rectangles.factors());
        assertThat(fit.falsePositives()).isZero();
        assertThat(fit.falseNegatives())
            .isEqualTo(rectangles.uncoveredOnes())
            .isLessThanOrEqualTo(open - gain);
        int dropped = random.nextInt(6);
        Factors others =
            rectangles.factors().select(IntStream.range(0, 6).filter(k -> k != dropped).toArray());
        assertThat(Fit.of(x, others).falseNegatives() - fit.falseNegatives())
            .isEqualTo(rectangles.loss(dropped));
      }
    }
  }
}
