package org.boolfactor.formats.internal.comparison;

import static org.boolfactor.formats.internal.comparison.ComparisonColumn.figure;
import static org.boolfactor.formats.internal.comparison.ComparisonColumn.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import org.boolfactor.backend.BackendUse;
import org.boolfactor.formats.internal.Fields;
import org.boolfactor.formats.internal.Words;
import org.boolfactor.formats.internal.html.Chart;
import org.boolfactor.formats.internal.html.Html;
import org.boolfactor.matrix.ErrorCosts;
import org.boolfactor.run.Improvement;
import org.boolfactor.run.Result;
import org.boolfactor.run.Settings;

/**
 * The same job on several backends and algorithms.
 *
 * @param title the page's title, such as the input's name
 * @param cover whether the job is a cover, which is judged by its rank
 * @param rows one for each algorithm and backend
 */
public record JobComparison(String title, boolean cover, List<Row> rows) implements Comparison {
  /** Below this share of the time, what a backend does is lost in the luck of the seed. */
  private static final double TELLING_SHARE = 0.25;

  private static final ComparisonColumn<Row> BACKEND = text("backend", "Backend", Row::backend);
  private static final ComparisonColumn<Row> ALGORITHM =
      text("algorithm", "Algorithm", Row::algorithm);
  private static final ComparisonColumn<Row> RUNS =
      figure("runs", "Runs", row -> row.trials.size(), Words::number);
  private static final ComparisonColumn<Row> BEST_ERROR =
      figure("bestError", "Best error", row -> row.least(r -> r.fit().error()), Words::number);
  private static final ComparisonColumn<Row> MEDIAN_ERROR =
      median("medianError", "Median error", result -> result.fit().error());
  private static final ComparisonColumn<Row> BEST_COST =
      figure("bestCost", "Best cost", row -> row.least(r -> r.fit().cost()), Words::number);
  private static final ComparisonColumn<Row> MEDIAN_COST =
      median("medianCost", "Median cost", result -> result.fit().cost());
  private static final ComparisonColumn<Row> BEST_RANK =
      figure("bestRank", "Best rank", row -> row.least(r -> r.factors().rank()), Words::number);
  private static final ComparisonColumn<Row> MEDIAN_RANK =
      median("medianRank", "Median rank", result -> result.factors().rank());
  private static final ComparisonColumn<Row> MEMBERSHIPS =
      median("memberships", "Memberships", result -> (double) result.factors().memberships());
  private static final ComparisonColumn<Row> SECONDS =
      figure(
          "secondsToBest",
          "Seconds to best",
          row -> row.median(result -> Fields.seconds(result.log().timeToBest())),
          Words::rounded);
  private static final ComparisonColumn<Row> STARTS =
      median("starts", "Starts", result -> (double) result.log().starts());
  private static final ComparisonColumn<Row> RATE =
      figure("subproblemsPerSecond", "Subproblems/s", Row::problemsPerSecond, Words::rounded);
  private static final ComparisonColumn<Row> PROVEN =
      figure(
          "provenShare",
          "Proven",
          row -> row.total(BackendUse::proven) / row.total(BackendUse::problems),
          Words::percent);
  private static final ComparisonColumn<Row> SHARE =
      figure("backendShare", "In backend", Row::backendShare, Words::percent);
  private static final ComparisonColumn<Row> REASON =
      text("reason", "Note", row -> row.failure.orElse(""));

  /** Copies the list. */
  public JobComparison {
    rows = List.copyOf(rows);
  }

  /**
   * One finished run.
   *
   * @param result what it found
   * @param backendShare the share of its time that it spent in the backend
   */
  public record Trial(Result result, double backendShare) {}

  /**
   * The runs of one algorithm on one backend. Its figures are NaN where there is nothing to count.
   *
   * @param backend the backend's name
   * @param algorithm the algorithm's name
   * @param trials its finished runs
   * @param failure why it could not run, or not every time
   */
  public record Row(
      String backend, String algorithm, List<Trial> trials, Optional<String> failure) {
    /** Copies the list. */
    public Row {
      trials = List.copyOf(trials);
    }

    private DoubleStream each(ToDoubleFunction<Result> figure) {
      return trials.stream().map(Trial::result).mapToDouble(figure);
    }

    private double least(ToDoubleFunction<Result> figure) {
      return each(figure).min().orElse(Double.NaN);
    }

    private double median(ToDoubleFunction<Result> figure) {
      double[] sorted = each(figure).sorted().toArray();
      return sorted.length == 0
          ? Double.NaN
          : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    private double total(ToLongFunction<BackendUse> count) {
      return each(result -> (double) result.log().backends().stream().mapToLong(count).sum()).sum();
    }

    private double problemsPerSecond() {
      double seconds = each(result -> Fields.seconds(result.log().elapsed())).sum();
      return seconds > 0 ? total(BackendUse::problems) / seconds : Double.NaN;
    }

    private double backendShare() {
      return trials.stream().mapToDouble(Trial::backendShare).average().orElse(Double.NaN);
    }
  }

  private static ComparisonColumn<Row> median(
      String key, String title, ToDoubleFunction<Result> value) {
    return figure(key, title, row -> row.median(value), Words::number);
  }

  @Override
  public List<List<String>> toTable() {
    return ComparisonColumn.table(shown(), rows);
  }

  @Override
  public String alignment() {
    return ComparisonColumn.alignment(shown());
  }

  private List<ComparisonColumn<Row>> shown() {
    List<ComparisonColumn<Row>> columns = new ArrayList<>(List.of(BACKEND));
    if (algorithms().size() > 1) {
      columns.add(ALGORITHM);
    }
    columns.addAll(cover ? List.of(BEST_RANK, MEDIAN_RANK) : List.of(BEST_ERROR, MEDIAN_ERROR));
    boolean membershipsCost = anyRun(settings -> settings.rules().membershipCost() > 0);
    if (membershipsCost
        || (!cover && anyRun(settings -> !settings.costs().equals(ErrorCosts.EQUAL)))) {
      columns.addAll(List.of(BEST_COST, MEDIAN_COST));
    }
    if (cover || membershipsCost) {
      columns.add(MEMBERSHIPS);
    }
    columns.addAll(List.of(SECONDS, STARTS, RATE, PROVEN, SHARE, REASON));
    return columns;
  }

  private boolean anyRun(Predicate<Settings> test) {
    return rows.stream()
        .flatMap(row -> row.trials.stream())
        .anyMatch(trial -> test.test(trial.result.log().settings()));
  }

  private List<String> algorithms() {
    return rows.stream().map(Row::algorithm).distinct().toList();
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (String algorithm : algorithms()) {
      rows.stream()
          .filter(row -> row.algorithm.equals(algorithm) && !row.trials.isEmpty())
          .map(Row::backendShare)
          .max(Double::compare)
          .filter(most -> most < TELLING_SHARE)
          .map(
              most ->
                  "%s spent at most %s of its time in the backend, too little to tell the backends apart. --subproblems compares them alone."
                      .formatted(algorithm, Words.percent(most)))
          .ifPresent(warnings::add);
    }
    rows.stream()
        .flatMap(row -> row.trials.stream())
        .flatMap(trial -> trial.result.log().notices().stream())
        .distinct()
        .forEach(warnings::add);
    return warnings;
  }

  @Override
  public String toCsv() {
    return ComparisonColumn.csv(
        List.of(
            BACKEND,
            RUNS,
            BEST_ERROR,
            MEDIAN_ERROR,
            SECONDS,
            STARTS,
            RATE,
            PROVEN,
            REASON,
            ALGORITHM,
            SHARE,
            BEST_RANK,
            MEDIAN_RANK,
            MEMBERSHIPS,
            BEST_COST,
            MEDIAN_COST),
        rows);
  }

  @Override
  public String toHtml() {
    ToDoubleFunction<Improvement> value = cover ? Improvement::rank : Improvement::cost;
    List<Chart.Line> lines = new ArrayList<>();
    for (Row row : rows) {
      String name = algorithms().size() > 1 ? row.algorithm + " on " + row.backend : row.backend;
      row.trials.forEach(trial -> lines.add(Chart.Line.of(name, trial.result.log(), value)));
    }
    return ComparisonPage.of(
        this,
        title,
        "The same data, seeds and limits on each backend, one at a time.",
        "Time to best and starts are medians over the runs. Proven is the share of subproblems solved with a proof. In backend is the share of the time spent on them.",
        Html.section(
            cover ? "Rank against time" : "Error against time",
            "One line for each run%s. A dot marks its best result."
                .formatted(cover ? "" : ", weighted if the costs are unequal"),
            Chart.of("seconds", cover ? "rank" : "error", lines)));
  }
}
