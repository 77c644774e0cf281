package org.boolfactor.formats.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.boolfactor.formats.internal.Fields;
import org.boolfactor.formats.internal.Words;
import org.boolfactor.formats.internal.html.Html;
import org.boolfactor.formats.internal.report.picture.CellPass;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Matrix;

/**
 * A card for each factor, with as many members by name as a bounded page has room for. The script's
 * cards.js sorts them by their data attributes.
 */
record FactorCards(Report report, FactorLinks links, CellPass cells, CoverageCurve coverage) {
  private static final int MOST_CARDS = 1000;
  private static final int FIRST_CARDS = 12;
  private static final int FIRST_NAMES = 10;
  private static final int MOST_NAMES = 300;
  private static final int LONGEST_NAME = 80;

  private static final int BYTES_FOR_NAMES = 1_000_000;

  Html section() {
    int cards = Math.min(report.rank(), MOST_CARDS);
    if (cards == 0) {
      return Html.EMPTY;
    }
    List<Html> all =
        IntStream.range(0, cards).mapToObj(k -> card(k, BYTES_FOR_NAMES / (2 * cards))).toList();
    return Html.section(
        "factors",
        "The factors",
        "Each factor is a block: all of its rows have all of its columns"
            + (report.result().fit().falsePositives() > 0 ? ", but for the lacking cells" : "")
            + ". Blocks may overlap."
            + (cards < report.rank()
                ? " The first " + Words.number(cards) + " are shown; members.csv has all."
                : ""),
        Html.of(
            """
            <div class="tools scripted"><label>Sort by <select id="sort" autocomplete="off">
            <option value="position up">Position<option value="share down">Most ones
            <option value="removes down">Most needed<option value="removes up">Least needed
            <option value="rows down">Most rows<option value="rows up">Fewest rows
            <option value="columns down">Most columns<option value="columns up">Fewest columns
            {}</select></label></div>{}""",
            report.result().uncertainty().isEmpty()
                ? Html.EMPTY
                : Html.of(
                    "<option value=\"stability down\">Most stable<option value=\"stability up\">Least stable"),
            Html.folded("<div class=\"cards\">{}</div>", all, FIRST_CARDS)));
  }

  private Html card(int factor, int room) {
    Matrix x = report.matrix();
    Factors factors = report.result().factors();
    FactorRemarks remarks = new FactorRemarks(report);
    int[] rows = factors.rowsOf(factor);
    int[] columns = factors.columnsOf(factor);
    double removed = cells.removedBy(factor);
    double share = coverage.shareIn(factor);
    double stability =
        report.result().uncertainty().map(sure -> sure.stability(factor)).orElse(0.0);
    return Html.of(
        """
        <article id="factor-{}" class="{}" data-position="{}" data-rows="{}" data-columns="{}" data-share="{}" data-removes="{}" data-stability="{}">
        <h3>{}<small>{} × {}</small><a class="scripted" href="#matrix" data-factor="{}">Show block</a></h3>
        <div class="bar"><i style="width:{}%"></i></div><p>{} of the ones · error {}{} without it</p>
        {}{}{}</article>
        """,
        factor,
        remarks.couldBeNoise(factor) ? "doubtful" : "",
        factor,
        rows.length,
        columns.length,
        Fields.number(share),
        removed,
        Fields.number(stability),
        links.to(factor),
        Words.count(rows.length, "row"),
        Words.count(columns.length, "column"),
        factor,
        100 * share,
        share > 0 && share < 0.001 ? "under 0.1%" : Words.percent(share),
        removed < 0 ? "−" : "+",
        Words.number(Math.abs(removed)),
        Html.each(remarks.on(factor), remark -> Html.of("<p class=\"remark\">{}</p>", remark)),
        members("Columns", "column", columns, x.columnLabels(), room),
        members("Rows", "row", rows, x.rowLabels(), room));
  }

  private static Html members(
      String title, String noun, int[] members, List<String> labels, int room) {
    if (members.length == 0) {
      return Html.EMPTY;
    }
    List<Html> names = new ArrayList<>();
    long used = 0;
    for (int member : members) {
      String label = Words.shortened(labels.get(member), LONGEST_NAME);
      Html name = Html.of("<li data-{}={}>{}", noun, member, label);
      used += name.bytes();
      if (used > room || names.size() == MOST_NAMES) {
        break;
      }
      names.add(name);
    }
    if (names.size() < members.length) {
      String unlisted = Words.number(members.length - names.size());
      names.add(Html.of("<li class=\"rest\">and {} in members.csv", unlisted));
    }
    return Html.of(
        "<h4>{}</h4>{}",
        title,
        Html.folded("<ul class=\"names\">{}</ul>", names, FIRST_NAMES, members.length));
  }
}
