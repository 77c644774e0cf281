package org.boolfactor.formats.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.boolfactor.formats.internal.Fields;
import org.boolfactor.formats.internal.Words;
import org.boolfactor.run.Improvement;
import org.boolfactor.run.RunLog;

/** A line chart in SVG. Lines differ in dashes as well as in colour. */
final class Chart {
  private static final int[] COLOURS = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0x222222, 0xe69f00};
  private static final String[] DASHES = {"none", "7 4", "2 3", "10 3 2 3", "14 4"};
  private static final int MOST_POINTS = 300;
  private static final double WIDTH = 860;
  private static final double HEIGHT = 220;

  record Point(double x, double y) {}

  /** Lines of one name share a style. A stepped line holds each value until the next. */
  record Line(String name, List<Point> points, boolean stepped) {
    /** Returns a run's best value at each time, up to its end. */
    static Line of(String name, RunLog log, ToDoubleFunction<Improvement> value) {
      List<Point> points = new ArrayList<>();
      for (Improvement step : log.history()) {
        if (Double.isFinite(value.applyAsDouble(step))) {
          points.add(new Point(Fields.seconds(step.elapsed()), value.applyAsDouble(step)));
        }
      }
      if (!points.isEmpty()) {
        points.add(new Point(Fields.seconds(log.elapsed()), points.get(points.size() - 1).y()));
      }
      return new Line(name, points, true);
    }
  }

  /** An axis from one round number to another. */
  private record Scale(double low, double step, int steps) {
    static Scale of(DoubleSummaryStatistics values, boolean whole) {
      double span = values.getMax() - values.getMin();
      double rough = Math.max(span > 0 ? span / 6 : 1, whole ? 1 : 0);
      double power = Math.pow(10, Math.floor(Math.log10(rough)));
      double step =
          power * IntStream.of(1, 2, 5).filter(m -> m * power >= rough).findFirst().orElse(10);
      double low = Math.floor(values.getMin() / step) * step;
      return new Scale(low, step, Math.max(1, (int) Math.ceil((values.getMax() - low) / step)));
    }

    double share(double value) {
      return (value - low) / (step * steps);
    }

    String tick(int index) {
      return Words.rounded(low + index * step);
    }
  }

  private final List<Line> lines;
  private final List<String> names;
  private final Scale across;
  private final Scale up;

  private Chart(List<Line> lines) {
    this.lines = lines;
    names = lines.stream().map(Line::name).distinct().toList();
    List<Point> all = lines.stream().flatMap(line -> line.points().stream()).toList();
    across = scale(all.stream().mapToDouble(Point::x).toArray());
    up = scale(all.stream().mapToDouble(Point::y).toArray());
  }

  static Html of(String xTitle, String yTitle, List<Line> lines) {
    List<Line> drawn = lines.stream().filter(line -> !line.points().isEmpty()).toList();
    return drawn.isEmpty() ? Html.EMPTY : new Chart(drawn).svg(xTitle, yTitle);
  }

  private static Scale scale(double[] values) {
    return Scale.of(
        Arrays.stream(values).summaryStatistics(),
        Arrays.stream(values).allMatch(value -> value == Math.rint(value)));
  }

  private Html svg(String xTitle, String yTitle) {
    Html legend = Html.each(names.size() > 1 ? names : List.<String>of(), this::key);
    return Html.of(
        """
        <p>{}</p><svg role="img" aria-label="{} against {}" width="970" viewBox="-80 -30 970 295">
        {}{}<text class="title" x="-8" y="-16">{}</text><text class="title middle" x="{}" y="{}">{}</text>{}</svg>""",
        legend,
        yTitle,
        xTitle,
        Html.each(
            up.steps() + 1,
            i -> {
              double y = HEIGHT - HEIGHT * i / up.steps();
              return Html.of(
                  "<path class=\"rule\" d=\"M0 {}h{}\"/><text class=\"end\" x=\"-8\" y=\"{}\">{}</text>",
                  y,
                  WIDTH,
                  y + 4,
                  up.tick(i));
            }),
        Html.each(
            across.steps() + 1,
            i ->
                Html.of(
                    "<text class=\"middle\" x=\"{}\" y=\"{}\">{}</text>",
                    WIDTH * i / across.steps(),
                    HEIGHT + 18,
                    across.tick(i))),
        yTitle,
        WIDTH / 2,
        HEIGHT + 38,
        xTitle,
        Html.each(lines, this::draw));
  }

  private Html key(String name) {
    boolean dot =
        lines.stream().anyMatch(line -> line.name().equals(name) && line.points().size() == 1);
    Html sample =
        dot
            ? Html.of("<circle cx=\"24\" cy=\"6\" r=\"6\" fill=\"{}\"/>", colour(name))
            : Html.of("<path class=\"line\" {} d=\"M0 6h30\"/>", stroke(name));
    return Html.of(
        "<span class=\"key\"><svg width=\"30\" height=\"12\">{}</svg>{}</span>", sample, name);
  }

  private Html draw(Line line) {
    List<Point> all = line.points();
    int count = Math.min(all.size(), MOST_POINTS);
    List<Point> points =
        IntStream.range(0, count)
            .mapToObj(i -> all.get((int) ((long) i * (all.size() - 1) / Math.max(1, count - 1))))
            .toList();
    Html path =
        Html.each(
            points,
            point ->
                line.stepped()
                    ? Html.of("H{}V{}", x(point), y(point))
                    : Html.of("L{} {}", x(point), y(point)));
    // A stepped line's last point is the end of the run; the one before it is the best result.
    List<Point> marked = line.stepped() ? all.subList(all.size() - 2, all.size() - 1) : points;
    return Html.of(
        "<path class=\"line\" {} d=\"M{} {}{}\"/>{}\n",
        stroke(line.name()),
        x(points.get(0)),
        y(points.get(0)),
        path,
        Html.each(
            marked,
            point ->
                Html.of(
                    "<circle cx=\"{}\" cy=\"{}\" r=\"{}\" fill=\"{}\"><title>{}: {} at {}</title></circle>",
                    x(point),
                    y(point),
                    all.size() == 1 ? 7 : 4,
                    colour(line.name()),
                    line.name(),
                    Words.rounded(point.y()),
                    Words.rounded(point.x()))));
  }

  private Html stroke(String name) {
    return Html.of(
        "stroke=\"{}\" stroke-dasharray=\"{}\"",
        colour(name),
        DASHES[names.indexOf(name) % DASHES.length]);
  }

  private String colour(String name) {
    return Html.colour(COLOURS[names.indexOf(name) % COLOURS.length]);
  }

  private double x(Point point) {
    return WIDTH * across.share(point.x());
  }

  private double y(Point point) {
    return HEIGHT - HEIGHT * up.share(point.y());
  }
}
