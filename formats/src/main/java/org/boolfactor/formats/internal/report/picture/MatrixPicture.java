package org.boolfactor.formats.internal.report.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.boolfactor.explain.WrongCell;
import org.boolfactor.formats.internal.Fields;
import org.boolfactor.formats.internal.Words;
import org.boolfactor.formats.internal.html.Html;
import org.boolfactor.matrix.Matrix;

/**
 * The reordered matrix as it is seen without the script: labels where they fit, the counts of bands
 * where they do not, a bar beside each factor's rows, and rings on the first exceptions.
 */
public record MatrixPicture(
    Matrix x, Raster raster, List<WrongCell> exceptions, List<String> factorNames) {
  private static final int LONGEST_LABEL = 22;
  private static final int MOST_BARS = 12;
  private static final int MOST_RINGS = 25;

  // In pixels: a line of text, an average letter, a factor's bar, and a cell that is easily missed.
  private static final double LINE = 10.9;
  private static final double LETTER = 6.6;
  private static final int BAR = 16;
  private static final int SMALL_CELL = 4;

  /** A text for the pixels from one to another; it is a count if it stands for a whole band. */
  private record Label(double start, double end, String text, boolean count) {
    double middle() {
      return (start + end) / 2;
    }

    String style() {
      return count ? "count" : "";
    }
  }

  int bars() {
    return factorNames.size() <= MOST_BARS ? factorNames.size() : 0;
  }

  boolean hasRings() {
    return !exceptions.isEmpty()
        && (raster.rows.length < (long) SMALL_CELL * x.rows()
            || raster.columns.length < (long) SMALL_CELL * x.columns());
  }

  Html svg() {
    int width = raster.columns.length;
    int height = raster.rows.length;
    List<Label> beside = labels(raster.rows, x.rowLabels(), "row");
    List<Label> above = labels(raster.columns, x.columnLabels(), "column");
    int bars = bars();
    double left = room(beside);
    double top = Math.max(bars > 0 ? 70 : 4, 0.87 * room(above));
    double right = 16 + bars * BAR + top / 2;
    return Html.of(
        """
        <svg role="img" aria-label="The reordered matrix" width="{}" viewBox="{} {} {} {}">
        <image width="{}" height="{}" href="{}"/>
        <path class="cells" d="{}{}"/><rect class="frame" width="{}" height="{}"/>
        <g class="row-labels">{}</g>{}{}{}</svg>""",
        left + width + right,
        -left,
        -top,
        left + width + right,
        top + height + 6,
        width,
        height,
        raster.png(),
        Html.each(beside, label -> Html.of("M0 {}h{}", label.start(), width)),
        Html.each(above, label -> Html.of("M{} 0v{}", label.start(), height)),
        width,
        height,
        Html.each(beside, MatrixPicture::besideRow),
        Html.each(above, MatrixPicture::aboveColumn),
        Html.each(bars, factor -> bar(factor, width + 10 + factor * BAR)),
        Html.each(hasRings() ? Math.min(MOST_RINGS, exceptions.size()) : 0, this::ring));
  }

  private static List<Label> labels(Axis axis, List<String> names, String noun) {
    List<Label> labels = new ArrayList<>();
    for (int band = 0; band < axis.bands.count(); band++) {
      int size = axis.bands.size(band);
      double start = axis.start(band);
      double each = axis.length(band) / size;
      if (each >= LINE) {
        for (int i = 0; i < size; i++) {
          String name = names.get(axis.bands.itemAt(axis.bands.firstPlace(band) + i));
          String text = Words.shortened(name, LONGEST_LABEL);
          labels.add(new Label(start + i * each, start + (i + 1) * each, text, false));
        }
      } else if (size > 1 && axis.length(band) >= LINE / 2) {
        Label count = new Label(start, axis.start(band + 1), Words.count(size, noun), true);
        if (labels.isEmpty() || count.middle() - labels.get(labels.size() - 1).middle() >= LINE) {
          labels.add(count);
        }
      }
    }
    return labels;
  }

  private static double room(List<Label> labels) {
    return 16 + LETTER * labels.stream().mapToInt(label -> label.text().length()).max().orElse(0);
  }

  private static Html besideRow(Label label) {
    return Html.of(
        "<text class=\"{}\" x=\"-9\" y=\"{}\">{}</text>{}",
        label.style(),
        label.middle() + 4,
        label.text(),
        label.count()
            ? Html.of(
                "<path class=\"bracket\" d=\"M-4 {}V{}\"/>", label.start() + 1, label.end() - 1)
            : Html.EMPTY);
  }

  private static Html aboveColumn(Label label) {
    return Html.of(
        "<text class=\"{}\" transform=\"translate({} -9) rotate(-60)\">{}</text>{}",
        label.style(),
        label.middle() + 3,
        label.text(),
        label.count()
            ? Html.of(
                "<path class=\"bracket\" d=\"M{} -4H{}\"/>", label.start() + 1, label.end() - 1)
            : Html.EMPTY);
  }

  private Html bar(int factor, int left) {
    Axis rows = raster.rows;
    Html marks =
        Html.each(
            rows.length,
            y ->
                Arrays.binarySearch(rows.bands.factorsOf(rows.itemAt(y)), factor) >= 0
                    ? Html.of("M0 {}h9v1h-9z", y)
                    : Html.EMPTY);
    return Html.of(
        "<g transform=\"translate({})\">{}<rect class=\"track\" width=\"9\" height=\"{}\"/><path class=\"band\" d=\"{}\"/></g>",
        left,
        aboveColumn(new Label(0, 9, Words.shortened(factorNames.get(factor), 10), false)),
        rows.length,
        marks);
  }

  private Html ring(int position) {
    WrongCell cell = exceptions.get(position);
    return Html.of(
        "<circle class=\"ring {}\" cx=\"{}\" cy=\"{}\" r=\"4\"/>",
        Fields.name(CellKind.of(cell)),
        raster.columns.centreOf(cell.column()),
        raster.rows.centreOf(cell.row()));
  }
}
