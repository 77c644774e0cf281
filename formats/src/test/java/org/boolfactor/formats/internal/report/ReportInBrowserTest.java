package org.boolfactor.formats.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.stream.IntStream;
import org.boolfactor.explain.Description;
import org.boolfactor.formats.internal.report.picture.CellKind;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.matrix.Planted;
import org.boolfactor.rules.KeptFactor;
import org.boolfactor.rules.Rules;
import org.boolfactor.run.Result;
import org.boolfactor.run.Settings;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** Uses the page in Chromium. No test may leave a console message or a request behind. */
class ReportInBrowserTest {
  private static final int DESKTOP = 1200;
  private static final int PHONE = 380;
  private static final String ROW_LABELS = "#picture .row-labels text";
  private static final String COLUMN_LABELS = "#picture .column-labels text";
  private static final String EXCEPTION_ROWS = "#exceptions td:first-child";

  /**
   * Two overlapping blocks and a small one. user7 has an extra right39, and user950 lacks right25.
   */
  private static final Factors ROLES =
      new Factors(
          Reports.sets(run(0, 900, 1000), run(800, 990, 1000), run(995, 998, 1000)),
          Reports.sets(run(0, 20, 100), run(15, 30, 100), run(40, 90, 100)));

  @TempDir static Path folder;
  private static Browser browser;

  private static String run(int from, int to, int length) {
    return "0".repeat(from) + "1".repeat(to - from) + "0".repeat(length - to);
  }

  private static String roles() {
    Matrix.Builder x = Matrix.builder().set(7, 39);
    for (int row = 0; row < 1000; row++) {
      for (int column = 0; column < 100; column++) {
        if (ROLES.covers(row, column) && !(row == 950 && column == 25)) {
          x.set(row, column);
        }
      }
    }
    return Reports.page(
        x.build(1000, 100)
            .withRowLabels(Reports.labels("user", 1000))
            .withColumnLabels(Reports.labels("right", 100)),
        ROLES);
  }

  @BeforeEach
  void start() {
    Browser.assumeInstalled();
    if (browser == null) {
      browser = new Browser(folder);
    }
  }

  @AfterEach
  void staysQuiet() {
    if (browser != null) {
      browser.assertQuiet();
    }
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void searchFindsARowOrAColumnAndHoveringNamesItsCells() throws IOException {
    browser.open(roles(), DESKTOP);
    browser.mouseOn("#picture .ring.extra").perform();
    assertThat(browser.find("#tooltip").getText()).contains("Row user7, column right39", "extra");
    browser.type("#search", "USER7");
    assertThat(browser.texts("#matches a")).startsWith("user7row", "user70row");
    browser.find("#search").sendKeys(Keys.ENTER);
    assertThat(browser.find("#details").getText())
        .contains("user7", "in 1 factor", "F1", "right39");
    assertThat(browser.texts(ROW_LABELS)).contains("user7", "user8");
    browser.type("#search", "right25", Keys.ENTER);
    assertThat(browser.texts(COLUMN_LABELS)).contains("right25");
    browser.click("#details .lacking");
    browser.mouseOn("#picture .selected").perform();
    assertThat(browser.find("#tooltip").getText())
        .contains("Row user950, column right25", "lacking", "(F2)", "One of 90 rows");
    browser.type("#search", "nobody");
    assertThat(browser.find("#matches").getText()).startsWith("No row, column or factor");
  }

  @Test
  void zoomingOpensTheBandsUntilLabelsShow() throws IOException {
    browser.open(roles(), DESKTOP);
    List<String> folded = browser.texts(ROW_LABELS);
    assertThat(folded).startsWith("800 rows", "100 rows", "90 rows");
    browser.click("#zoom-in");
    assertThat(browser.texts(ROW_LABELS)).isNotEqualTo(folded);
    browser.click("#zoom-labels");
    List<String> opened = browser.texts(ROW_LABELS);
    assertThat(opened).hasSizeGreaterThan(20).allMatch(label -> label.startsWith("user"));
    browser.mouseOn("canvas").clickAndHold().moveByOffset(0, -110).release().perform();
    browser.awaitDrawing();
    assertThat(browser.texts(ROW_LABELS).get(0)).isEqualTo(opened.get(5));
    browser.find("canvas").sendKeys("0");
    browser.awaitDrawing();
    assertThat(browser.texts(ROW_LABELS)).isEqualTo(folded);
    browser.click("#fold");
    assertThat(browser.texts(ROW_LABELS)).containsExactly("800 rows", "100 rows", "90 rows");
  }

  @Test
  void factorsAreSelectedAndSortedAndExceptionsFiltered() throws IOException {
    browser.open(roles(), PHONE);
    browser.click("#factor-2 h3 a");
    assertThat(browser.find("#details").getText()).contains("F3", "3 rows × 50 columns");
    assertThat(browser.texts(ROW_LABELS)).startsWith("user995", "user996", "user997");
    assertThat(browser.find("#picture .selected").getDomAttribute("height")).isEqualTo("66");
    browser.click("#clear");
    assertThat(browser.texts("#picture .selected")).isEmpty();
    browser.click("#sort [value='columns down']");
    assertThat(browser.texts("article h3 a:first-child")).containsExactly("F3", "F1", "F2");
    assertThat(browser.texts(EXCEPTION_ROWS)).containsExactlyInAnyOrder("user7", "user950");
    browser.click("#filter-kind [value=lacking]");
    assertThat(browser.texts(EXCEPTION_ROWS)).containsExactly("user950");
    browser.type("#filter-text", "right39");
    assertThat(browser.texts(EXCEPTION_ROWS)).isEmpty();
    browser.click("#filter-kind [value='']");
    assertThat(browser.texts(EXCEPTION_ROWS)).containsExactly("user7");
    browser.click("#filter-factor [value='1']");
    assertThat(browser.texts(EXCEPTION_ROWS)).isEmpty();
    assertThat(browser.evaluate("document.documentElement.scrollWidth <= innerWidth"))
        .isEqualTo(true);
  }

  @Test
  void everyCellHasTheColourOfItsKindInBothPictures() throws IOException {
    Matrix x = Reports.mixed(20, 15);
    Factors factors = new Planted(20, 15, 4, 0.4, 0, 0, 1).factors();
    browser.open(Reports.page(x, factors), DESKTOP);
    List<String> columns = browser.texts(COLUMN_LABELS);
    List<String> expected =
        browser.texts(ROW_LABELS).stream()
            .map(row -> Integer.parseInt(row) - 1)
            .flatMap(
                row ->
                    columns.stream()
                        .map(column -> Integer.parseInt(column) - 1)
                        .map(
                            column -> CellKind.of(x.get(row, column), factors.covers(row, column))))
            .map(kind -> String.valueOf(kind.colour))
            .toList();
    String middles =
        """
        Array.from({length: 20 * 15}, (_, cell) => {
          const context = new OffscreenCanvas(1, 1).getContext("2d");
          context.drawImage(arguments[0], -15 - 30 * (cell % 15), -11 - 22 * Math.floor(cell / 15));
          return context.getImageData(0, 0, 1, 1).data.slice(0, 3).reduce((rgb, c) => 256 * rgb + c);
        })""";
    assertThat(browser.strings(middles, browser.find("canvas"))).isEqualTo(expected);
    assertThat(browser.strings(middles, browser.find(".still image"))).isEqualTo(expected);
  }

  @Test
  void labelsStayText() throws IOException {
    List<String> labels = List.of("</script>", "=1+1", "<img src=x>", "<!--<script>", "\"'&amp;{}");
    Matrix x =
        Matrix.of(
                new double[][] {
                  {1, 0, 1, 0, 0}, {1, 1, 0, 0, 0}, new double[5], new double[5], new double[5]
                })
            .withRowLabels(labels)
            .withColumnLabels(labels);
    Factors factors = new Factors(Reports.sets("11000"), Reports.sets("11000"));
    Rules rules =
        Rules.none().withKept(List.of(new KeptFactor("<img src=y>", labels.subList(0, 2))));
    Result result = Reports.result(x, factors, Settings.defaults().withRules(rules), "<img src=z>");
    Description description = new Description("<img src=w>", 1, 1, List.of(), List.of());
    browser.open(
        Reports.page(x, result, Optional.empty(), List.of(Optional.of(description))), DESKTOP);
    assertThat(browser.texts(ROW_LABELS)).isEqualTo(labels);
    assertThat(browser.texts(".still .row-labels text")).isEqualTo(labels);
    assertThat(browser.texts(EXCEPTION_ROWS)).containsExactly("</script>", "</script>");
    for (String label : labels) {
      browser.type("#search", label, Keys.ENTER);
      assertThat(browser.find("#details h3").getText()).startsWith(label);
    }
    browser.click("#picture [data-factor] .band");
    assertThat(browser.find("#details").getText()).contains("<img src=y>", "<img src=w>", "=1+1");
    browser.mouseOn("#picture .selected").moveByOffset(-10, -10).perform();
    assertThat(browser.find("#tooltip").getText())
        .contains("Row </script>, column </script>", "<img src=y>");
    assertThat(browser.texts("img")).isEmpty();
    assertThat(browser.texts("script")).hasSize(2);
  }

  @Test
  void readsWithoutScripts() throws IOException {
    browser.openWithoutScripts(roles(), DESKTOP);
    assertThat(browser.find("main").getText())
        .contains("800 rows", "user7 right39", "F3", "user995", "for 90% of the ones")
        .doesNotContain("Sort by", "Show labels");
    assertThat(browser.find(".still svg").isDisplayed()).isTrue();
  }

  @Test
  void aHundredThousandRowsAreSearchedInAPageUnderTenMegabytes() throws IOException {
    Planted planted = new Planted(100_000, 60, 12, 0.1, 0.02, 0, 1);
    SplittableRandom random = new SplittableRandom(1);
    List<String> labels =
        IntStream.range(0, 100_000)
            .mapToObj(row -> new UUID(random.nextLong(), random.nextLong()).toString())
            .toList();
    String page = Reports.page(planted.matrix().withRowLabels(labels), planted.factors());
    assertThat(page.getBytes(StandardCharsets.UTF_8).length).isLessThan(10_000_000);
    browser.open(page, DESKTOP);
    assertThat(browser.find(".still").isDisplayed()).isFalse();
    String last = labels.get(99_999);
    browser.type("#search", last.substring(0, 13), Keys.ENTER);
    assertThat(browser.find("#details h3").getText()).startsWith(last);
    assertThat(browser.texts("#picture [data-row='99999']")).hasSize(1);
  }

  @Test
  void withTooManyExceptionsThePageSaysWhatItLeavesOut() throws IOException {
    String all = "1".repeat(1800);
    Matrix zeros = Matrix.builder().build(1800, 1800);
    browser.open(Reports.page(zeros, new Factors(Reports.sets(all), Reports.sets(all))), DESKTOP);
    assertThat(browser.find(".still").getText()).contains("too many exceptions");
    browser.mouseOn("canvas").perform();
    assertThat(browser.find("#tooltip").getText())
        .contains("covered by F1")
        .doesNotContain("a one");
    browser.type("#search", "1800", Keys.ENTER);
    assertThat(browser.find("#details").getText())
        .contains("in 1 factor")
        .doesNotContain("no exception");
  }
}
