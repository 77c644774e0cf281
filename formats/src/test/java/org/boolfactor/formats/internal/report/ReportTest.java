package org.boolfactor.formats.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.boolfactor.formats.ImageShape;
import org.boolfactor.formats.internal.report.Bins.Kind;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Fit;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.matrix.Planted;
import org.boolfactor.run.HoldoutScore;
import org.boolfactor.run.Improvement;
import org.boolfactor.run.RankCurve;
import org.boolfactor.run.Result;
import org.boolfactor.run.RunLog;
import org.boolfactor.run.Settings;
import org.boolfactor.run.StopReason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
  private static String page(Matrix x, Factors factors, Optional<ImageShape> shape) {
    RunLog log =
        new RunLog(
            "search",
            Settings.defaults(),
            1,
            1,
            Duration.ZERO,
            StopReason.STALLED,
            List.of(new Improvement(Duration.ZERO, factors.rank(), 0)),
            List.of());
    Result result = new Result(factors, Fit.of(x, factors), 0, false, log);
    return new Report(
            "<b>title",
            x,
            result,
            List.of(new RankCurve.Point(1, result.fit(), 9)),
            Optional.of(new HoldoutScore(10, 0.9, 0.6)),
            shape,
            Map.of("<i>", "\"><img src=x>"))
        .toHtml();
  }

  @ParameterizedTest
  @CsvSource({"1,1,1", "20,15,4", "1300,30,3", "12,2000,70"})
  void theTallyAgreesWithACellByCellCount(int rows, int columns, int rank) {
    SplittableRandom random = new SplittableRandom(rows);
    double[][] cells = new double[rows][columns];
    for (double[] row : cells) {
      Arrays.setAll(row, column -> new double[] {0, 0, 1, 0.25, Matrix.MISSING}[random.nextInt(5)]);
    }
    Matrix x = Matrix.of(cells);
    Factors factors = new Planted(rows, columns, rank, 0.3, 0, 0, 1).factors();
    Bins tally = new Bins(x, factors);
    for (int k = 0; k < rank; k++) {
      int dropped = k;
      Factors others =
          factors.select(IntStream.range(0, rank).filter(factor -> factor != dropped).toArray());
      assertThat(tally.removedBy(k))
          .isEqualTo(Fit.of(x, others).error() - Fit.of(x, factors).error());
    }
    for (Kind kind : Kind.values()) {
      double[][] difference = new double[tally.rows.bins()][tally.columns.bins()];
      for (int row = 0; row < difference.length; row++) {
        int bin = row;
        Arrays.setAll(difference[row], column -> tally.amount(kind, bin, column));
      }
      for (int i = 0; i < rows; i++) {
        for (int j = 0; j < columns; j++) {
          difference[tally.rows.binOf(i)][tally.columns.binOf(j)] -=
              share(kind, cells[i][j], factors.covers(i, j));
        }
      }
      assertThat(Arrays.stream(difference).flatMapToDouble(Arrays::stream).distinct())
          .containsExactly(0.0);
    }
  }

  private static double share(Kind kind, double value, boolean covered) {
    if (Double.isNaN(value)) {
      return kind == Kind.MISSING ? 1 : 0;
    }
    return switch (kind) {
      case EXPLAINED -> covered ? value : 0;
      case FALSE_POSITIVE -> covered ? 1 - value : 0;
      case FALSE_NEGATIVE -> covered ? 0 : value;
      case MISSING -> 0;
    };
  }

  @Test
  void whatTwoFactorsShareLiesBetweenThem() {
    BlockOrder axis =
        new BlockOrder(BitMatrix.builder(2, 4).set(0, 1).set(0, 3).set(1, 1).set(1, 2).build(), 4);
    assertThat(IntStream.range(0, 4).map(axis::itemAt)).containsExactly(3, 1, 2, 0);
  }

  @Test
  void aFewMembersAmongManyAreMagnified() {
    BlockOrder axis =
        new BlockOrder(BitMatrix.builder(1, 5000).set(0, 70).set(0, 4000).build(), 90);
    assertThat(IntStream.range(0, 90).filter(point -> axis.binAt(point) == axis.binOf(4000)))
        .hasSize(15);
    assertThat(axis.binSize(axis.binOf(4000))).isEqualTo(1);
    assertThat(IntStream.range(0, axis.bins()).map(axis::binSize).sum()).isEqualTo(5000);
  }

  @Test
  void picturesTakeTheirPixelsColumnByColumnFromEitherSide() throws IOException {
    Factors factors =
        new Factors(
            BitMatrix.builder(1, 6).set(0, 2).build(), BitMatrix.builder(1, 1).set(0, 0).build());
    for (Factors side : List.of(factors, factors.transpose())) {
      String page =
          page(
              Matrix.builder().build(side.rows(), side.columns()),
              side,
              Optional.of(ImageShape.parse("2x3")));
      int start = page.indexOf("base64,") + "base64,".length();
      BufferedImage image =
          ImageIO.read(
              new ByteArrayInputStream(
                  Base64.getDecoder().decode(page.substring(start, page.indexOf('"', start)))));
      int dark = 0xff000000 | Kind.EXPLAINED.colour;
      assertThat(image.getRGB(0, 0, 3, 2, null, 0, 3)).containsExactly(-1, dark, -1, -1, -1, -1);
    }
    assertThatThrownBy(() -> new ImageShape(2, 2).check(Matrix.builder().build(6, 1)))
        .hasMessageContaining("4 pixels");
  }

  @Test
  void textStaysTextAndRankZeroIsExplained() {
    Matrix x = Matrix.of(new double[][] {{1}}).withRowLabels(List.of("{}</text><script>"));
    assertThat(page(x, Factors.empty(1, 1, 0), Optional.empty()))
        .contains("No structure", "{}&lt;/text&gt;", "90.0%", "Error against rank")
        .doesNotContain("<script", "<b>title", "<img", "http:", "https:");
  }

  @ParameterizedTest
  @CsvSource({"100000,40,10", "1500,1000,700"})
  void thePageStaysUnderFiveMegabytes(int rows, int columns, int rank) {
    Planted planted = new Planted(rows, columns, rank, 0.1, 0.1, 0.1, 1);
    Matrix x =
        planted
            .matrix()
            .withRowLabels(Collections.nCopies(rows, "語".repeat(100)))
            .withColumnLabels(Collections.nCopies(columns, "\"".repeat(30)));
    assertThat(page(x, planted.factors(), Optional.empty()).getBytes(StandardCharsets.UTF_8).length)
        .isLessThan(5_000_000);
  }
}
