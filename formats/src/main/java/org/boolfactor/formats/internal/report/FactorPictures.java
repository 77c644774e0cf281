package org.boolfactor.formats.internal.report;

import org.boolfactor.formats.ImageShape;
import org.boolfactor.formats.internal.html.Html;
import org.boolfactor.formats.internal.report.picture.CellKind;
import org.boolfactor.formats.internal.report.picture.Png;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.matrix.Factors;

/** Each factor as an image, where the rows or the columns of the matrix are pixels. */
record FactorPictures(Factors factors, ImageShape shape, FactorLinks links) {
  private static final int MOST_PICTURES = 600;
  private static final int ROOM_FOR_PIXELS = 2_000_000;

  Html section() {
    boolean pixelsAreRows = shape.pixels() == factors.rows();
    BitMatrix sets = pixelsAreRows ? factors.rowSets() : factors.columnSets();
    int room = (int) Math.max(1, Math.min(MOST_PICTURES, ROOM_FOR_PIXELS / shape.pixels()));
    int shown = Math.min(factors.rank(), room);
    return Html.section(
        "The factors as pictures",
        "Each "
            + (pixelsAreRows ? "row" : "column")
            + " of the matrix is a pixel, dark where it is in the factor."
            + (shown < factors.rank() ? " The first " + shown + " are shown." : ""),
        Html.of("<div class=\"pictures\">{}</div>", Html.each(shown, k -> tile(sets, k))));
  }

  private Html tile(BitMatrix sets, int factor) {
    return Html.of(
        "<figure data-factor=\"{}\"><img alt=\"{}\" src=\"{}\"><figcaption>{}</figcaption></figure>",
        factor,
        links.name(factor),
        Png.of(
            shape.width(),
            shape.height(),
            (across, down) ->
                sets.get(factor, across * shape.height() + down)
                    ? CellKind.COVERED.colour
                    : CellKind.ZERO.colour),
        links.to(factor));
  }
}
