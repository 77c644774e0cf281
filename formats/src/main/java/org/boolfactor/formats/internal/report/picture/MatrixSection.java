package org.boolfactor.formats.internal.report.picture;

import java.util.ArrayList;
import java.util.List;
import org.boolfactor.formats.internal.Fields;
import org.boolfactor.formats.internal.Words;
import org.boolfactor.formats.internal.html.Html;
import org.boolfactor.matrix.Fit;
import org.boolfactor.matrix.Matrix;

/** The picture of the matrix with its legend, and the controls that the script brings to life. */
public record MatrixSection(Matrix x, Fit fit, MatrixPicture picture) {
  public Html section() {
    Bands rows = picture.raster().rows.bands;
    Bands columns = picture.raster().columns.bands;
    return Html.section(
        "matrix",
        "The matrix",
        lead(rows, columns),
        Html.of(
            """
            <div class="tools scripted">
            <div class="search"><input id="search" type="search" autocomplete="off" placeholder="Find a row, column or factor" aria-label="Find a row, column or factor"><div id="matches" hidden></div></div>
            <div class="zoom" role="group" aria-label="Zoom"><button id="zoom-out" type="button" aria-label="Zoom out">−</button><button id="zoom-in" type="button" aria-label="Zoom in">+</button><button id="zoom-labels" type="button">Show labels</button><button id="zoom-fit" type="button">Show all</button></div>
            <label{}><input id="fold" type="checkbox" autocomplete="off" checked> Fold into bands</label></div>
            <div id="picture" class="scripted"><div class="view"><canvas tabindex="0" aria-label="The reordered matrix. Plus and minus zoom, and the arrow keys move."></canvas><svg></svg></div></div>
            <div id="details" aria-live="polite" hidden><button id="clear" type="button">Clear</button><div></div></div>
            <div id="tooltip" role="tooltip" hidden></div>
            <div class="still"><p class="note scripted">This matrix has too many exceptions and missing cells for one page.
            The picture above has the factors and the listed exceptions; the one below has every cell.</p>{}</div>
            <p class="legend">{}</p>
            <p class="note">{} <span class="scripted">Point at a cell for its names, and click a name to select it. Double-click, pinch or Ctrl-scroll to zoom, and drag to move.</span></p>
            """,
            rows.isFolded() || columns.isFolded() ? "" : " hidden",
            picture.svg(),
            legend(),
            notes()));
  }

  private static String lead(Bands rows, Bands columns) {
    List<String> folds = new ArrayList<>();
    if (rows.isFolded()) {
      folds.add(Words.count(rows.count(), "band") + " of rows");
    }
    if (columns.isFolded()) {
      folds.add(Words.count(columns.count(), "band") + " of columns");
    }
    return "Rows and columns are reordered to bring each factor together."
        + (folds.isEmpty()
            ? ""
            : " Those with the same factors are folded together, which gives "
                + String.join(" and ", folds)
                + ". A large band is squeezed, to leave room for the small ones.");
  }

  private Html legend() {
    List<Html> keys = new ArrayList<>();
    keys.add(key(CellKind.COVERED, ""));
    if (fit.falseNegatives() > 0) {
      keys.add(key(CellKind.EXTRA, " (" + Words.number(fit.falseNegatives()) + ")"));
    }
    if (fit.falsePositives() > 0) {
      keys.add(key(CellKind.LACKING, " (" + Words.number(fit.falsePositives()) + ")"));
    }
    if (x.missing() > 0) {
      keys.add(key(CellKind.PREDICTED, ""));
      keys.add(key(CellKind.MISSING, ""));
    }
    keys.add(key(CellKind.ZERO, ""));
    return Html.join(keys);
  }

  private static Html key(CellKind kind, String count) {
    return Html.of(
        "<span class=\"key\"><i class=\"{}\"></i>{}{}</span>",
        Fields.name(kind),
        kind.meaning,
        count);
  }

  private String notes() {
    return (x.isBinary() ? "" : "Values above one half are drawn as ones. ")
        + (picture.raster().isBlended() ? "Cells that share a point are blended. " : "")
        + (picture.bars() > 0
            ? "Where there is room, bars at the right mark each factor's rows. "
            : "")
        + (picture.hasRings() ? "Rings mark the most surprising exceptions." : "");
  }
}
