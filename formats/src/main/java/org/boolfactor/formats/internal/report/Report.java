package org.boolfactor.formats.internal.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.boolfactor.formats.ImageShape;
import org.boolfactor.formats.internal.Words;
import org.boolfactor.matrix.ErrorCosts;
import org.boolfactor.matrix.Fit;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.run.HoldoutScore;
import org.boolfactor.run.RankCurve;
import org.boolfactor.run.Result;
import org.boolfactor.run.RunLog;
import org.boolfactor.run.Settings;
import org.boolfactor.run.StopReason;

/**
 * The page of a result: one file with no scripts, whose size is bounded whatever the matrix's.
 *
 * @param title the page's title, such as the input's name
 * @param matrix the matrix
 * @param result its factors
 * @param curve the error at each rank tried; empty if only one was
 * @param holdout the score on hidden cells, if any
 * @param imageShape the shape in which to draw the factors, if any
 * @param provenance further facts on how it was made, by name
 */
public record Report(
    String title,
    Matrix matrix,
    Result result,
    List<RankCurve.Point> curve,
    Optional<HoldoutScore> holdout,
    Optional<ImageShape> imageShape,
    Map<String, String> provenance) {
  /** Copies the collections, and checks the image shape. */
  public Report {
    curve = List.copyOf(curve);
    provenance = Collections.unmodifiableMap(new LinkedHashMap<>(provenance));
    imageShape.ifPresent(shape -> shape.check(matrix));
  }

  /** Returns the page. */
  public String toHtml() {
    Bins tally = new Bins(matrix, result.factors());
    FactorCards cards = new FactorCards(matrix, result.factors(), tally);
    return Html.page(
        title,
        verdict(),
        Html.join(
            List.of(
                figures(),
                imageShape.map(cards::pictures).orElse(Html.EMPTY),
                new MatrixPicture(matrix, tally, rank()).section(result.fit()),
                cards.section(),
                rankCurve(),
                history(),
                howItWasMade())));
  }

  private int rank() {
    return result.factors().rank();
  }

  private boolean isCover() {
    return result.log().algorithm().equals("cover");
  }

  private boolean isWeighted() {
    return !result.log().settings().costs().equals(ErrorCosts.EQUAL);
  }

  private String verdict() {
    String shape =
        Words.count(matrix.rows(), "row")
            + " × "
            + Words.count(matrix.columns(), "column")
            + (matrix.isBinary()
                ? ", " + Words.count(matrix.ones(), "one") + ". "
                : " of values from 0 to 1. ");
    if (rank() == 0) {
      return shape
          + (result.fit().error() == 0
              ? "There is nothing to cover."
              : result.log().stoppedBy() == StopReason.STALLED
                      || result.log().stoppedBy() == StopReason.STARTS
                  ? "No structure was found: no factor pays for itself."
                  : "The run ended before it found a factor.");
    }
    if (isCover()) {
      return shape
          + "An exact cover by "
          + Words.count(rank(), "factor")
          + (result.optimal()
              ? ", proven to be the fewest."
              : "; none has fewer than " + Words.number(result.lowerBound()) + ".");
    }
    if (result.fit().error() == 0) {
      return shape + "The factors reproduce every known cell.";
    }
    if (result.log().algorithm().equals("apply")) {
      return shape + "The rows are expressed in the factors of a saved result.";
    }
    return shape
        + (result.optimal()
            ? "It is proven that no factors of this rank do better."
            : "These are the best factors found; they are not proven optimal.");
  }

  private Html figures() {
    Fit fit = result.fit();
    List<Html> figures = new ArrayList<>();
    figures.add(figure(Words.number(rank()), rank() == 1 ? "factor" : "factors"));
    figures.add(
        figure(Words.number(fit.error()), matrix.isBinary() ? "wrong cells" : "squared error"));
    figures.add(figure(Words.percent(fit.relativeError()), "relative error"));
    if (isWeighted()) {
      figures.add(figure(Words.number(fit.cost()), "weighted cost"));
    }
    if (result.lowerBound() > 0) {
      figures.add(
          figure(
              Words.number(result.lowerBound()),
              (isCover() ? "lower bound on factors" : "lower bound")
                  + (result.optimal() ? ", met" : "")));
    }
    holdout.ifPresent(
        score ->
            figures.add(
                figure(
                    Words.percent(score.accuracy()),
                    "right on "
                        + Words.count(score.cells(), "hidden cell")
                        + "; column majority: "
                        + Words.percent(score.baselineAccuracy()))));
    figures.add(figure(Words.seconds(result.log().elapsed()), "run time"));
    return Html.of("<div class=\"figures\">{}</div>\n", Html.join(figures));
  }

  private static Html figure(String value, String meaning) {
    return Html.of("<div><b>{}</b>{}</div>", value, meaning);
  }

  private Html rankCurve() {
    if (curve.isEmpty()) {
      return Html.EMPTY;
    }
    Chart.Line errors =
        new Chart.Line(
            "error",
            curve.stream()
                .map(point -> new Chart.Point(point.rank(), point.fit().error()))
                .toList(),
            false);
    Chart.Line chosen =
        new Chart.Line(
            "chosen rank", List.of(new Chart.Point(rank(), result.fit().error())), false);
    Html table =
        Html.table(
            List.of("Rank", "Error", "False positives", "False negatives", "Description, bits"),
            curve.stream()
                .map(
                    point ->
                        List.of(
                            Words.number(point.rank()),
                            Words.number(point.fit().error()),
                            Words.number(point.fit().falsePositives()),
                            Words.number(point.fit().falseNegatives()),
                            Words.number(Math.round(point.bits()))))
                .toList());
    return Html.section(
        "Error against rank",
        "The chosen rank is the one whose factors and errors together take the fewest bits to describe.",
        Html.of(
            "{}<details><summary>The figures</summary>{}</details>",
            Chart.of("rank", "error", List.of(errors, chosen)),
            table));
  }

  private Html history() {
    RunLog log = result.log();
    if (log.history().isEmpty()) {
      return Html.EMPTY;
    }
    String error = isWeighted() ? "Cost" : "Error";
    String measure = isCover() ? "Factors" : error;
    Chart.Line line = Chart.Line.of("best", log, step -> isCover() ? step.rank() : step.cost());
    return Html.section(
        measure + " over time",
        "The result was reached after "
            + Words.seconds(log.timeToBest())
            + " of "
            + Words.seconds(log.elapsed())
            + ".",
        Chart.of("seconds", measure.toLowerCase(Locale.ROOT), List.of(line)));
  }

  private Html howItWasMade() {
    RunLog log = result.log();
    Settings settings = log.settings();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Algorithm", log.algorithm());
    facts.put("Backend", settings.backend());
    facts.put("Seed", Long.toString(settings.seed()));
    facts.put(
        "Work",
        Words.count(log.starts(), "start") + " on " + Words.count(settings.threads(), "thread"));
    settings.time().ifPresent(time -> facts.put("Time limit", Words.seconds(time)));
    facts.put(
        "Stopped",
        switch (log.stoppedBy()) {
          case TIME -> "at the time limit";
          case STARTS -> "at the limit on starts";
          case STALLED -> "when progress stalled";
          case OPTIMAL -> "because nothing better exists";
          case CANCELLED -> "on request, with its best so far";
          case RUNNING -> "not yet: this is its best so far";
        });
    if (isWeighted()) {
      facts.put(
          "Costs",
          "false positive "
              + Words.rounded(settings.costs().falsePositive())
              + ", false negative "
              + Words.rounded(settings.costs().falseNegative()));
    }
    facts.putAll(provenance);
    Html backends =
        log.backends().isEmpty()
            ? Html.EMPTY
            : Html.table(
                List.of("Kind of problem", "Backend", "Version", "Problems", "Proven"),
                log.backends().stream()
                    .map(
                        use ->
                            List.of(
                                use.kind().name().toLowerCase(Locale.ROOT).replace('_', ' '),
                                use.backend(),
                                use.version(),
                                Words.number(use.problems()),
                                Words.number(use.proven())))
                    .toList());
    return Html.section(
        "How it was made",
        "result.json holds every setting.",
        Html.of(
            "<dl>{}</dl>{}",
            Html.each(
                facts.entrySet(),
                fact -> Html.of("<dt>{}</dt><dd>{}</dd>", fact.getKey(), fact.getValue())),
            backends));
  }
}
