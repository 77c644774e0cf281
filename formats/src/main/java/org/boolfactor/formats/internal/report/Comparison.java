package org.boolfactor.formats.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.boolfactor.backend.BackendUse;
import org.boolfactor.formats.internal.Fields;
import org.boolfactor.formats.internal.Words;
import org.boolfactor.run.Improvement;
import org.boolfactor.run.Result;

/**
 * The same job on several backends, side by side.
 *
 * @param title the page's title, such as the input's name
 * @param rows one for each backend
 */
public record Comparison(String title, List<Row> rows) {
  /** Copies the list. */
  public Comparison {
    rows = List.copyOf(rows);
  }

  /**
   * One backend's runs. Its figures are NaN where there is nothing to count.
   *
   * @param backend the backend's name
   * @param results its finished runs
   * @param failure why it could not run, or not every time
   */
  public record Row(String backend, List<Result> results, Optional<String> failure) {
    /** Copies the list. */
    public Row {
      results = List.copyOf(results);
    }

    /** Returns the least error of any run. */
    public double bestError() {
      return results.stream().mapToDouble(result -> result.fit().error()).min().orElse(Double.NaN);
    }

    /** Returns the median error. */
    public double medianError() {
      return median(result -> result.fit().error());
    }

    /** Returns the median time that a run took to reach its best. */
    public double secondsToBest() {
      return median(result -> Fields.seconds(result.log().timeToBest()));
    }

    /** Returns the median number of starts in a run. */
    public double starts() {
      return median(result -> (double) result.log().starts());
    }

    /** Returns the subproblems solved for each second of all runs. */
    public double subproblemsPerSecond() {
      double seconds =
          results.stream().mapToDouble(result -> Fields.seconds(result.log().elapsed())).sum();
      return seconds > 0 ? total(BackendUse::problems) / seconds : Double.NaN;
    }

    /** Returns the share of the subproblems that were solved with a proof. */
    public double provenShare() {
      return total(BackendUse::proven) / total(BackendUse::problems);
    }

    private double total(ToLongFunction<BackendUse> count) {
      return (double)
          results.stream()
              .flatMap(result -> result.log().backends().stream())
              .mapToLong(count)
              .sum();
    }

    private double median(ToDoubleFunction<Result> figure) {
      double[] sorted = results.stream().mapToDouble(figure).sorted().toArray();
      return sorted.length == 0
          ? Double.NaN
          : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
  }

  /** Returns the summary as a person reads it: a header, and then the cells of each row. */
  public List<List<String>> toTable() {
    List<List<String>> table = new ArrayList<>();
    table.add(
        List.of(
            "Backend",
            "Best error",
            "Median error",
            "Seconds to best",
            "Starts",
            "Subproblems/s",
            "Proven",
            "Note"));
    for (Row row : rows) {
      table.add(
          List.of(
              row.backend(),
              cell(row.bestError(), Words::number),
              cell(row.medianError(), Words::number),
              cell(row.secondsToBest(), Words::rounded),
              cell(row.starts(), Words::rounded),
              cell(row.subproblemsPerSecond(), Words::rounded),
              cell(row.provenShare(), Words::percent),
              row.failure().orElse("")));
    }
    return table;
  }

  /** Returns the summary as CSV, with a line for each backend. */
  public String toCsv() {
    StringBuilder csv =
        new StringBuilder(
            "backend,runs,bestError,medianError,secondsToBest,starts,subproblemsPerSecond,provenShare,reason\n");
    for (Row row : rows) {
      csv.append(Fields.label(row.backend())).append(',').append(row.results().size());
      Stream.of(
              row.bestError(),
              row.medianError(),
              row.secondsToBest(),
              row.starts(),
              row.subproblemsPerSecond(),
              row.provenShare())
          .forEach(
              figure -> csv.append(',').append(Double.isNaN(figure) ? "" : Fields.number(figure)));
      csv.append(',').append(row.failure().map(Fields::label).orElse("")).append('\n');
    }
    return csv.toString();
  }

  /** Returns the page with the summary and each run's error against time. */
  public String toHtml() {
    List<List<String>> table = toTable();
    List<Chart.Line> lines =
        rows.stream()
            .flatMap(
                row ->
                    row.results().stream()
                        .map(
                            result ->
                                Chart.Line.of(row.backend(), result.log(), Improvement::cost)))
            .toList();
    return Html.page(
        title,
        "The same data, seeds and budget on each backend, one at a time.",
        Html.join(
            List.of(
                Html.section(
                    "Summary",
                    "Time to best and starts are medians over the runs. Proven is the share of subproblems solved with a proof.",
                    Html.table(table.get(0), table.subList(1, table.size()))),
                Html.section(
                    "Error against time",
                    "One line for each run, weighted if the costs are unequal. A dot marks its best result.",
                    Chart.of("seconds", "error", lines)))));
  }

  private static String cell(double figure, DoubleFunction<String> style) {
    return Double.isNaN(figure) ? "-" : style.apply(figure);
  }
}
