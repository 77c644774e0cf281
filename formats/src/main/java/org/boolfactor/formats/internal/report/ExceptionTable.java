package org.boolfactor.formats.internal.report;

import java.util.List;
import org.boolfactor.explain.Exceptions;
import org.boolfactor.explain.WrongCell;
import org.boolfactor.formats.internal.Fields;
import org.boolfactor.formats.internal.Words;
import org.boolfactor.formats.internal.html.Html;
import org.boolfactor.formats.internal.report.picture.CellKind;
import org.boolfactor.matrix.Matrix;

/** The most surprising exceptions. The script's exceptions.js rewrites the lines as it filters. */
record ExceptionTable(Matrix x, Exceptions exceptions, boolean anyLacking, FactorLinks links) {
  private static final int MOST_LINES = 50;
  private static final int MOST_FILTERED = 10_000;
  private static final int LONGEST_LABEL = 80;

  /** Returns those that the script filters. */
  List<WrongCell> filtered() {
    return first(MOST_FILTERED);
  }

  Html section() {
    if (exceptions.count() == 0) {
      return Html.EMPTY;
    }
    return Html.section(
        "exceptions",
        "Exceptions",
        "The data and the factors disagree in "
            + Words.count(exceptions.count(), "cell")
            + (anyLacking
                ? ". An extra cell is a one that no factor covers, and a lacking cell is a zero that a factor covers."
                : ". All are extra: ones that no factor covers.")
            + " The most surprising come first.",
        Html.of(
            """
            <div class="tools scripted">
            <input id="filter-text" type="search" placeholder="Filter by row or column" aria-label="Filter by row or column">
            <select id="filter-kind" aria-label="Kind"><option value="">Both kinds<option value="extra">Extra<option value="lacking">Lacking</select>
            <select id="filter-factor" aria-label="Factor"><option value="">Any factor</select>
            <small id="filter-count" role="status"></small></div>
            <div class="scroll"><table><thead><tr><th>Row<th>Column<th>Kind<th>Factors<th>Peers alike<th>Surprise</thead>
            <tbody>{}</tbody></table></div><button id="more-exceptions" class="more scripted" type="button">Show more</button>
            <p class="note">The factors are those that cover a lacking cell, or those of an extra cell's row.
            Peers are the other rows of such a factor, or else the other rows that have none. They are alike if they have the same exception.
            The higher the surprise, the rarer such a cell is. <span class="unscripted">{}</span><span class="scripted">{}</span></p>
            """,
            Html.each(first(MOST_LINES), this::line),
            limit(MOST_LINES),
            limit(MOST_FILTERED)));
  }

  private List<WrongCell> first(int most) {
    return exceptions.listed().subList(0, Math.min(most, exceptions.listed().size()));
  }

  private String limit(int most) {
    int listed = first(most).size();
    return listed == exceptions.count()
        ? ""
        : "This list has the first "
            + Words.number(listed)
            + ", and exceptions.csv has "
            + Words.number(exceptions.listed().size())
            + ".";
  }

  private Html line(WrongCell cell) {
    String kind = Fields.name(CellKind.of(cell));
    return Html.of(
        "<tr><td>{}<td>{}<td><span class=\"kind {}\">{}</span><td>{}<td>{}<td>{}</tr>\n",
        Words.shortened(x.rowLabels().get(cell.row()), LONGEST_LABEL),
        Words.shortened(x.columnLabels().get(cell.column()), LONGEST_LABEL),
        kind,
        kind,
        links.to(cell.factors()),
        Words.number(cell.peersAlike()) + " of " + Words.number(cell.peers()),
        Words.number(cell.score()));
  }
}
