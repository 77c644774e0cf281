package org.boolfactor.formats.internal.comparison;

import java.util.List;
import org.boolfactor.formats.internal.html.Html;
import org.boolfactor.formats.internal.report.Document;

/** The page of a comparison: its warnings, its summary, and its charts. */
final class ComparisonPage {
  private ComparisonPage() {}

  static String of(
      Comparison comparison, String title, String subtitle, String legend, Html charts) {
    List<List<String>> table = comparison.toTable();
    Html summary =
        Html.join(
            List.of(
                Html.each(comparison.warnings(), text -> Html.of("<p><b>{}</b></p>", text)),
                Html.table(table.get(0), table.subList(1, table.size()))));
    return Document.of(
        title, subtitle, Html.join(List.of(Html.section("Summary", legend, summary), charts)));
  }
}
