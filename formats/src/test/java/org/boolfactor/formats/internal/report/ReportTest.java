package org.boolfactor.formats.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.boolfactor.explain.Description;
import org.boolfactor.formats.ImageShape;
import org.boolfactor.formats.internal.report.picture.CellKind;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.matrix.Planted;
import org.boolfactor.rules.KeptFactor;
import org.boolfactor.rules.Rules;
import org.boolfactor.run.Result;
import org.boolfactor.run.RunLog;
import org.boolfactor.run.Settings;
import org.boolfactor.uncertainty.Chains;
import org.boolfactor.uncertainty.NoiseRates;
import org.boolfactor.uncertainty.Uncertainty;
import org.junit.jupiter.api.Test;

/** The page as it is written; {@link ReportInBrowserTest} has what its script does. */
class ReportTest {
  private static final Matrix SMALL =
      Matrix.of(new double[][] {{1, 1, 0}, {1, 1, 1}, {1, 0, 0}})
          .withColumnLabels(List.of("mail", "wiki", "bank"));
  private static final Factors NESTED =
      new Factors(Reports.sets("110", "001"), Reports.sets("110", "100"));

  @Test
  void picturesTakeTheirPixelsColumnByColumnFromEitherSide() throws IOException {
    Factors factors = new Factors(Reports.sets("001000"), Reports.sets("1"));
    for (Factors side : List.of(factors, factors.transpose())) {
      Matrix x = Matrix.builder().build(side.rows(), side.columns());
      Result result = Reports.result(x, side, Settings.defaults());
      String page = Reports.page(x, result, Optional.of(ImageShape.parse("2x3")), List.of());
      int start = page.indexOf("base64,") + "base64,".length();
      BufferedImage image =
          ImageIO.read(
              new ByteArrayInputStream(
                  Base64.getDecoder().decode(page.substring(start, page.indexOf('"', start)))));
      int dark = 0xff000000 | CellKind.COVERED.colour;
      assertThat(image.getRGB(0, 0, 3, 2, null, 0, 3)).containsExactly(-1, dark, -1, -1, -1, -1);
    }
    assertThatThrownBy(() -> new ImageShape(2, 2).check(Matrix.builder().build(6, 1)))
        .hasMessageContaining("4 pixels");
  }

  @Test
  void textStaysTextAndRankZeroIsExplained() {
    Matrix x = Matrix.of(new double[][] {{1}}).withRowLabels(List.of("{}</text><script>"));
    assertThat(Reports.page(x, Factors.empty(1, 1, 0)))
        .contains("No structure", "{}&lt;/text&gt;", "90.0%", "Error against rank")
        .doesNotContain("<script>", "<b>title", "<img");
  }

  @Test
  void showsWhatAResultHasBesideItsFactors() {
    Rules rules =
        Rules.none()
            .withKept(List.of(new KeptFactor("Staff", List.of("mail", "wiki"))))
            .withMaxFactorsPerRow(2)
            .withApart(List.of(List.of("wiki", "bank")));
    Result result =
        Reports.result(
            SMALL, NESTED, Settings.defaults().withRules(rules), "The rank is in doubt.");
    List<Optional<Description>> descriptions =
        List.of(
            Optional.of(new Description("site = Oslo", 0.5, 1, List.of(), List.of())),
            Optional.empty());
    assertThat(text(Reports.page(SMALL, result, Optional.empty(), descriptions)))
        .contains(
            "The rank is in doubt.",
            "A header was assumed.",
            "6 memberships",
            "at most 2 factors a row",
            "In 1 case a row still has",
            "2 wiki, bank in the data",
            "Kept: its columns were given",
            "site = Oslo (true of 100.0% of its rows; 50.0% of such rows are in it)",
            "No attribute of its rows fits",
            "Staff 2 columns contains F2",
            "1 factor for 50% of the ones",
            "not reached 90% of the ones: all factors explain 83.3%");
  }

  @Test
  void setsSolidFactorsApartFromThoseThatCouldBeNoise() {
    for (boolean agree : List.of(true, false)) {
      Uncertainty uncertainty =
          new Uncertainty(
              List.of(NESTED),
              List.of(0.93, 0.499),
              new NoiseRates(0.0004, 0.2),
              new Chains(4, 3, 1200, agree));
      Result plain = Reports.result(SMALL, NESTED, Settings.defaults());
      Result result =
          new Result(
              plain.factors(),
              plain.fit(),
              plain.lowerBound(),
              plain.optimal(),
              plain.log(),
              Optional.of(uncertainty));
      String text = text(Reports.page(SMALL, result, Optional.empty(), List.of()));
      assertThat(text)
          .contains(
              "1 of 2 factors are solid",
              "Solid F1 Could be noise F2",
              "Solid: stability 0.93",
              "Could be noise: stability 0.49",
              "0.04% of the true zeros show as ones",
              "20.0% of the true ones show as zeros",
              "Most stable");
      assertThat(text.contains("The chains disagree")).isNotEqualTo(agree);
    }
  }

  @Test
  void aPageOfManyFactorsAndLongLabelsKeepsItsScriptWithinTheLimit() {
    Planted planted = new Planted(1500, 400, 1100, 0.3, 0.1, 0.1, 1);
    Matrix x =
        planted
            .matrix()
            .withRowLabels(Collections.nCopies(1500, "語".repeat(100)))
            .withColumnLabels(Collections.nCopies(400, "\"".repeat(30)));
    String page = Reports.page(x, planted.factors());
    assertThat(page.getBytes(StandardCharsets.UTF_8).length).isLessThan(10_000_000);
    assertThat(page.contains("<script")).isTrue();
  }

  @Test
  void labelsThatCannotFitLeaveAPageThatSaysSo() {
    SplittableRandom random = new SplittableRandom(1);
    List<String> labels =
        IntStream.range(0, 20_000)
            .mapToObj(row -> new String(random.ints(200, 0x4e00, 0x9fff).toArray(), 0, 200))
            .toList();
    Planted planted = new Planted(labels.size(), 5, 2, 0.3, 0, 0, 1);
    assertThat(Reports.page(planted.matrix().withRowLabels(labels), planted.factors()))
        .contains("too large to be searched", "The reordered matrix")
        .doesNotContain("<script");
  }

  private static String text(String page) {
    return page.substring(page.indexOf("<body>"), page.indexOf("</main>"))
        .replaceAll("(<[^>]*>|\\s)+", " ");
  }

  @Test
  void aPartialCoverSaysWhatItLeavesAndClaimsNoTrivialBound() {
    Result searched = Reports.result(SMALL, NESTED, Settings.defaults());
    RunLog log = searched.log();
    RunLog ofCover =
        new RunLog(
            "cover",
            log.settings(),
            1,
            1,
            log.elapsed(),
            log.stoppedBy(),
            log.history(),
            List.of(),
            List.of());

    assertThat(
            Reports.page(
                SMALL,
                new Result(NESTED, searched.fit(), 1, false, ofCover),
                Optional.empty(),
                List.of()))
        .contains(
            "and of no zero, by 2 factors; it is not proven",
            "cell left uncovered",
            "All are extra")
        .doesNotContain("lower bound");
  }
}
