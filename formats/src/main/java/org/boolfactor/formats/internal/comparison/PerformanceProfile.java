package org.boolfactor.formats.internal.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.boolfactor.formats.internal.Fields;
import org.boolfactor.formats.internal.Words;
import org.boolfactor.formats.internal.html.Chart;
import org.boolfactor.formats.internal.html.Html;

/**
 * Dolan and Moré's performance profile: for each backend, the share of the calls in which it had
 * the best answer within so many times the time of the fastest backend that had it.
 */
final class PerformanceProfile {
  private PerformanceProfile() {}

  /** Draws the profile of some calls of one kind. */
  static Html of(List<SubproblemAnswers> calls) {
    return Html.section(
        "Performance profile of " + Fields.name(calls.get(0).kind()),
        "The share of the %s in which a backend had the best answer, by how much slower it was than the fastest that had it: 0 is as fast, 1 twice as slow, 10 about a thousand times. Higher and further left is better."
            .formatted(Words.count(calls.size(), "call")),
        Chart.of("log2 of the time over the fastest", "% of calls", lines(calls)));
  }

  static List<Chart.Line> lines(List<SubproblemAnswers> calls) {
    Map<String, double[]> steps = new LinkedHashMap<>();
    for (String backend : calls.get(0).answers().keySet()) {
      steps.put(
          backend,
          calls.stream()
              .mapToDouble(call -> Math.log(call.performanceRatio(backend)) / Math.log(2))
              .filter(Double::isFinite)
              .sorted()
              .toArray());
    }
    double end =
        Math.floor(steps.values().stream().flatMapToDouble(Arrays::stream).max().orElse(0)) + 1;
    List<Chart.Line> lines = new ArrayList<>();
    steps.forEach(
        (backend, ratios) -> {
          List<Chart.Point> points = new ArrayList<>(List.of(new Chart.Point(0, 0)));
          for (int i = 0; i < ratios.length; i++) {
            points.add(new Chart.Point(ratios[i], 100.0 * (i + 1) / calls.size()));
          }
          points.add(new Chart.Point(end, 100.0 * ratios.length / calls.size()));
          lines.add(new Chart.Line(backend, points, true));
        });
    return lines;
  }
}
