package org.boolfactor.formats.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.boolfactor.formats.ImageShape;
import org.boolfactor.formats.internal.Fields;
import org.boolfactor.formats.internal.Words;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Matrix;

/** A card for each factor, with as many members by name as a bounded page has room for. */
record FactorCards(Matrix x, Factors factors, Bins tally) {
  private static final int MOST_CARDS = 600;
  private static final int FIRST_CARDS = 24;
  private static final int FIRST_NAMES = 12;
  private static final int MOST_NAMES = 2000;
  private static final int LONGEST_NAME = 80;

  /** Characters for all names together; each takes at most three bytes. */
  private static final int ROOM_FOR_NAMES = 700_000;

  private static final int ROOM_FOR_PIXELS = 2_000_000;

  Html section() {
    int cards = Math.min(factors.rank(), MOST_CARDS);
    if (cards == 0) {
      return Html.EMPTY;
    }
    double most = IntStream.range(0, cards).mapToDouble(tally::removedBy).max().orElse(0);
    List<Html> all =
        IntStream.range(0, cards)
            .mapToObj(k -> card(k, most, ROOM_FOR_NAMES / (2 * cards)))
            .toList();
    int first = Math.min(cards, FIRST_CARDS);
    Html rest =
        cards == first
            ? Html.EMPTY
            : Html.of(
                "<details><summary>{}</summary><div class=\"cards\">{}</div></details>",
                Words.count(cards - first, "more factor"),
                Html.join(all.subList(first, cards)));
    return Html.section(
        "The factors",
        "Each factor is a block of rows and columns. The bar is the error that it alone removes: what the error would rise by without it."
            + (cards < factors.rank()
                ? " The first " + cards + " are shown; W.csv and H.csv hold all."
                : ""),
        Html.of("<div class=\"cards\">{}</div>{}", Html.join(all.subList(0, first)), rest));
  }

  Html pictures(ImageShape shape) {
    boolean pixelsAreRows = shape.pixels() == x.rows();
    BitMatrix sets = pixelsAreRows ? factors.rowSets() : factors.columnSets();
    int shown =
        (int)
            Math.min(
                Math.min(factors.rank(), MOST_CARDS),
                Math.max(1, ROOM_FOR_PIXELS / shape.pixels()));
    Html tiles =
        Html.each(
            shown,
            k ->
                Html.of(
                    "<figure><img alt=\"{}\" src=\"{}\"><figcaption>{}</figcaption></figure>",
                    Fields.factorName(k),
                    Png.of(
                        shape.width(),
                        shape.height(),
                        (across, down) ->
                            sets.get(k, across * shape.height() + down)
                                ? Bins.Kind.EXPLAINED.colour
                                : 0xffffff),
                    Fields.factorName(k)));
    return Html.section(
        "The factors as pictures",
        "Each "
            + (pixelsAreRows ? "row" : "column")
            + " of the matrix is a pixel, dark where it is in the factor."
            + (shown < factors.rank() ? " The first " + shown + " are shown." : ""),
        Html.of("<div class=\"pictures\">{}</div>", tiles));
  }

  private Html card(int factor, double most, int room) {
    if (factors.area(factor) == 0) {
      return Html.of(
          "<article><h3>{} <small>empty</small></h3></article>\n", Fields.factorName(factor));
    }
    int[] rows = factors.rowsOf(factor);
    int[] columns = factors.columnsOf(factor);
    double removed = tally.removedBy(factor);
    return Html.of(
        """
        <article><h3>{} <small>{} × {}</small><span>removes {}</span></h3><div class="bar"><i style="width:{}%"></i></div>
        <h4>Columns</h4>{}<h4>Rows</h4>{}</article>
        """,
        Fields.factorName(factor),
        Words.count(rows.length, "row"),
        Words.count(columns.length, "column"),
        Words.number(removed),
        removed > 0 ? 100 * removed / most : 0,
        names(columns, x.columnLabels(), room, "H.csv"),
        names(rows, x.rowLabels(), room, "W.csv"));
  }

  private static Html names(int[] members, List<String> labels, int room, String file) {
    List<Html> names = new ArrayList<>();
    int used = 0;
    for (int member : members) {
      Html name = Html.of("<li>{}", Words.shortened(labels.get(member), LONGEST_NAME));
      used += name.length();
      if (used > room || names.size() == MOST_NAMES) {
        break;
      }
      names.add(name);
    }
    int first = Math.min(names.size(), FIRST_NAMES);
    Html head = Html.of("<ul>{}</ul>", Html.join(names.subList(0, first)));
    if (first == members.length) {
      return head;
    }
    Html unlisted =
        names.size() == members.length
            ? Html.EMPTY
            : Html.of(
                "<small>and {} in {}</small>", Words.number(members.length - names.size()), file);
    return Html.of(
        "{}<details><summary>{} more</summary><ul>{}</ul>{}</details>",
        head,
        Words.number(members.length - first),
        Html.join(names.subList(first, names.size())),
        unlisted);
  }
}
