package org.boolfactor.formats.internal.report;

import java.util.Arrays;
import java.util.List;
import org.boolfactor.formats.internal.Fields;
import org.boolfactor.formats.internal.Words;
import org.boolfactor.formats.internal.report.Bins.Kind;
import org.boolfactor.matrix.Fit;
import org.boolfactor.matrix.Matrix;

/** The reordered matrix: cell by cell with labels where they fit, and in bins where they do not. */
final class MatrixPicture {
  private static final int MOST_LABELLED_ROWS = 110;
  private static final int MOST_LABELLED_COLUMNS = 75;
  private static final int LONGEST_LABEL = 22;
  private static final int MOST_BANDS = 12;
  private static final int BAND = 16;
  private static final double LETTER_WIDTH = 6.6;
  private static final List<Kind> KINDS = List.of(Kind.values());

  private final Matrix x;
  private final Bins tally;
  private final boolean binned;
  private final boolean rowLabels;
  private final boolean columnLabels;
  private final double cellWidth;
  private final double cellHeight;
  private final int bands;

  MatrixPicture(Matrix x, Bins tally, int rank) {
    this.x = x;
    this.tally = tally;
    binned = tally.rows.bins() < x.rows() || tally.columns.bins() < x.columns();
    rowLabels = x.rows() <= MOST_LABELLED_ROWS;
    columnLabels = x.columns() <= MOST_LABELLED_COLUMNS;
    cellWidth = Math.min(rowLabels ? 36 : 48, (rowLabels ? 800.0 : 900.0) / tally.columns.points());
    cellHeight =
        rowLabels ? Math.max(11, Math.min(22, 600.0 / x.rows())) : 600.0 / tally.rows.points();
    bands = rank <= MOST_BANDS ? rank : 0;
  }

  Html section(Fit fit) {
    long missing = x.missing();
    Html legend =
        Html.join(
            List.of(
                Html.key(Kind.EXPLAINED.colour, "one, covered"),
                Html.key(
                    Kind.FALSE_NEGATIVE.colour,
                    "false negative: one, not covered ("
                        + Words.number(fit.falseNegatives())
                        + ")"),
                Html.key(
                    Kind.FALSE_POSITIVE.colour,
                    "false positive: zero, covered (" + Words.number(fit.falsePositives()) + ")"),
                missing == 0
                    ? Html.EMPTY
                    : Html.key(Kind.MISSING.colour, "missing (" + Words.number(missing) + ")"),
                Html.key(0xffffff, "zero")));
    String lead =
        "Rows and columns are reordered to bring each factor together."
            + (bands > 0 ? " The bars at the right mark each factor's rows." : "")
            + (binned
                ? " Each point blends about "
                    + Words.count(Math.round((double) x.rows() / tally.rows.points()), "row")
                    + " by "
                    + Words.count(
                        Math.round((double) x.columns() / tally.columns.points()), "column")
                    + "; the fullest is drawn at full strength."
                : "")
            + (tally.rows.isMagnified()
                ? " The few rows in any factor are magnified to fill the top third."
                : "")
            + (tally.columns.isMagnified()
                ? " The few columns in any factor are magnified to fill the left third."
                : "")
            + (x.isBinary() ? "" : " A value between 0 and 1 blends the colours of both.");
    return Html.section("The matrix", lead, Html.of("<p>{}</p>{}", legend, svg()));
  }

  private Html svg() {
    double width = cellWidth * tally.columns.points();
    double height = cellHeight * tally.rows.points();
    double left = rowLabels ? margin(x.rowLabels()) : 2;
    double top = Math.max(28, columnLabels ? margin(x.columnLabels()) * 0.87 + 6 : 0);
    double right = Math.max(12.0 + bands * BAND, columnLabels ? top / 2 : 0);
    return Html.of(
        """
        <svg role="img" aria-label="The reordered matrix" width="{}" viewBox="{} {} {} {}">
        <image width="{}" height="{}" preserveAspectRatio="none" href="{}"/>
        {}<rect class="frame" width="{}" height="{}"/>{}{}{}</svg>""",
        left + width + right,
        -left,
        -top,
        left + width + right,
        top + height + 2,
        width,
        height,
        png(),
        grid(width, height),
        width,
        height,
        Html.each(
            rowLabels ? x.rows() : 0,
            place ->
                Html.of(
                    "<text class=\"end\" x=\"-6\" y=\"{}\">{}</text>",
                    (place + 0.5) * cellHeight + 4,
                    label(x.rowLabels(), tally.rows, place))),
        Html.each(
            columnLabels ? x.columns() : 0,
            place ->
                Html.of(
                    "<text transform=\"translate({} -6) rotate(-60)\">{}</text>",
                    (place + 0.5) * cellWidth + 3,
                    label(x.columnLabels(), tally.columns, place))),
        Html.each(bands, factor -> band(factor, width + 10 + factor * BAND)));
  }

  private Html grid(double width, double height) {
    return rowLabels && columnLabels
        ? Html.of(
            "<path class=\"cells\" d=\"{}{}\"/>",
            Html.each(x.rows(), row -> Html.of("M0 {}h{}", row * cellHeight, width)),
            Html.each(x.columns(), column -> Html.of("M{} 0v{}", column * cellWidth, height)))
        : Html.EMPTY;
  }

  /** A bar beside the bins in which most rows have the factor. */
  private Html band(int factor, double left) {
    int[] members = new int[tally.rows.bins()];
    for (int row = 0; row < x.rows(); row++) {
      members[tally.rows.binOf(row)] +=
          Arrays.binarySearch(tally.rows.factorsOf(row), factor) >= 0 ? 1 : 0;
    }
    Html marks =
        Html.each(
            tally.rows.points(),
            point ->
                2 * members[tally.rows.binAt(point)] >= tally.rows.binSize(tally.rows.binAt(point))
                    ? Html.of("M{} {}h9v{}h-9z", left, point * cellHeight, cellHeight)
                    : Html.EMPTY);
    return Html.of(
        "<text transform=\"translate({} -6) rotate(-60)\">{}</text><rect class=\"track\" x=\"{}\" width=\"9\" height=\"{}\"/><path class=\"band\" d=\"{}\"/>",
        left + 7,
        Fields.factorName(factor),
        left,
        tally.rows.points() * cellHeight,
        marks);
  }

  private String png() {
    double fullest = 0;
    for (int row = 0; row < tally.rows.bins(); row++) {
      for (int column = 0; column < tally.columns.bins(); column++) {
        fullest = Math.max(fullest, fullness(row, column));
      }
    }
    double full = binned ? fullest : 1;
    return Png.of(
        tally.columns.points(),
        tally.rows.points(),
        (across, down) -> colour(tally.rows.binAt(down), tally.columns.binAt(across), full));
  }

  private double ink(int row, int column) {
    double ink = 0;
    for (Kind kind : KINDS) {
      ink += tally.amount(kind, row, column);
    }
    return ink;
  }

  private double fullness(int row, int column) {
    return ink(row, column) / tally.rows.binSize(row) / tally.columns.binSize(column);
  }

  private int colour(int row, int column, double full) {
    double ink = ink(row, column);
    if (ink < 1e-9) {
      return 0xffffff;
    }
    // The power keeps a lone one in a large bin visible.
    double strength = Math.pow(fullness(row, column) / full, binned ? 0.45 : 1);
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      double darkness = 0;
      for (Kind kind : KINDS) {
        darkness += tally.amount(kind, row, column) / ink * (255 - (kind.colour >> shift & 255));
      }
      rgb |= (255 - (int) Math.round(strength * darkness)) << shift;
    }
    return rgb;
  }

  private static String label(List<String> labels, BlockOrder axis, int place) {
    return Words.shortened(labels.get(axis.itemAt(place)), LONGEST_LABEL);
  }

  private static double margin(List<String> labels) {
    return 12
        + LETTER_WIDTH
            * Math.min(LONGEST_LABEL, labels.stream().mapToInt(String::length).max().orElse(0));
  }
}
