package org.boolfactor.formats.internal.comparison;

import static org.boolfactor.formats.internal.comparison.ComparisonColumn.figure;
import static org.boolfactor.formats.internal.comparison.ComparisonColumn.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.boolfactor.backend.ProblemKind;
import org.boolfactor.formats.internal.Fields;
import org.boolfactor.formats.internal.Words;
import org.boolfactor.formats.internal.html.Html;
import org.jspecify.annotations.Nullable;

/**
 * The same recorded subproblems on several backends.
 *
 * @param title the page's title, such as the input's name
 * @param backends the backends, in the order to show
 * @param calls the recorded calls, each with an answer of every backend that did not fail
 * @param failures why a backend could not answer them all, by its name
 */
public record SubproblemComparison(
    String title,
    List<String> backends,
    List<SubproblemAnswers> calls,
    Map<String, String> failures)
    implements Comparison {

  private static final List<ComparisonColumn<Row>> COLUMNS =
      List.of(
          text("kind", "Kind", Row::kind),
          text("backend", "Backend", Row::backend),
          figure("problems", "Problems", Row::problems, Words::number),
          figure("seconds", "Seconds", Row::seconds, Words::rounded),
          figure("provenShare", "Proven", Row::provenShare, Words::percent),
          figure("bestShare", "At best", Row::bestShare, Words::percent),
          figure("meanGap", "Mean gap", Row::meanGap, Words::rounded),
          figure("worstGap", "Worst gap", Row::worstGap, Words::number),
          text("reason", "Note", Row::reason));

  /** One backend on one kind, or a backend that failed. Figures are NaN where there are none. */
  private record Row(String kind, String backend, List<SubproblemAnswers> calls, String reason) {
    double problems() {
      return sum(SubproblemAnswers::problems);
    }

    double seconds() {
      return sum(call -> call.of(backend).seconds());
    }

    double provenShare() {
      return sum(call -> call.of(backend).proven()) / problems();
    }

    double bestShare() {
      return sum(call -> (double) call.atBest(backend)) / problems();
    }

    double meanGap() {
      return gap(LongSummaryStatistics::getAverage);
    }

    double worstGap() {
      return gap(gaps -> (double) gaps.getMax());
    }

    private double gap(ToDoubleFunction<LongSummaryStatistics> figure) {
      LongSummaryStatistics gaps =
          calls.stream().flatMapToLong(call -> call.gaps(backend)).summaryStatistics();
      return gaps.getCount() == 0 ? Double.NaN : figure.applyAsDouble(gaps);
    }

    private double sum(ToDoubleFunction<SubproblemAnswers> figure) {
      return calls.isEmpty() ? Double.NaN : calls.stream().mapToDouble(figure).sum();
    }

    Map<String, @Nullable Object> toMap() {
      Map<String, @Nullable Object> json = new LinkedHashMap<>();
      json.put("kind", kind);
      json.put("problems", (long) problems());
      json.put("seconds", seconds());
      json.put("provenShare", provenShare());
      json.put("bestShare", bestShare());
      json.put("meanGap", Double.isNaN(meanGap()) ? null : meanGap());
      json.put("worstGap", Double.isNaN(worstGap()) ? null : worstGap());
      return json;
    }
  }

  private List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    for (ProblemKind kind : ProblemKind.values()) {
      List<SubproblemAnswers> ofKind = calls.stream().filter(call -> call.kind() == kind).toList();
      for (String backend : backends) {
        if (!ofKind.isEmpty() && !failures.containsKey(backend)) {
          rows.add(new Row(Fields.name(kind), backend, ofKind, ""));
        }
      }
    }
    failures.forEach((backend, reason) -> rows.add(new Row("", backend, List.of(), reason)));
    return rows;
  }

  /** Returns a JSON object for each backend. */
  public List<Map<String, Object>> toMaps() {
    List<Map<String, Object>> runs = new ArrayList<>();
    for (String backend : backends) {
      Map<String, Object> json = new LinkedHashMap<>();
      json.put("backend", backend);
      json.put("problems", calls.stream().mapToLong(SubproblemAnswers::problems).sum());
      String failure = failures.get(backend);
      if (failure != null) {
        json.put("reason", failure);
      } else {
        json.put("refutedBy", refuting(backend));
        json.put(
            "kinds",
            rows().stream().filter(row -> row.backend.equals(backend)).map(Row::toMap).toList());
      }
      runs.add(json);
    }
    return runs;
  }

  private List<String> refuting(String backend) {
    return calls.stream().flatMap(call -> call.refuting(backend).stream()).distinct().toList();
  }

  @Override
  public List<String> warnings() {
    if (calls.isEmpty()) {
      return List.of("The job needed no backend on this data, so there is nothing to compare.");
    }
    return backends.stream()
        .filter(backend -> !failures.containsKey(backend) && !refuting(backend).isEmpty())
        .map(
            backend ->
                "The backends claim different optima: %s calls an answer optimal that %s beat. That is a bug in %s."
                    .formatted(backend, String.join(" and ", refuting(backend)), backend))
        .toList();
  }

  @Override
  public List<List<String>> toTable() {
    return ComparisonColumn.table(COLUMNS, rows());
  }

  @Override
  public String alignment() {
    return ComparisonColumn.alignment(COLUMNS);
  }

  @Override
  public String toCsv() {
    return ComparisonColumn.csv(COLUMNS, rows());
  }

  @Override
  public String toHtml() {
    return ComparisonPage.of(
        this,
        title,
        "The same recorded subproblems and time limits on each backend, one at a time.",
        "At best is the share of problems on which no backend did better. A gap is the cost above the best answer to a problem.",
        Html.each(
            Stream.of(ProblemKind.values())
                .map(kind -> calls.stream().filter(call -> call.kind() == kind).toList())
                .filter(ofKind -> !ofKind.isEmpty())
                .toList(),
            PerformanceProfile::of));
  }
}
