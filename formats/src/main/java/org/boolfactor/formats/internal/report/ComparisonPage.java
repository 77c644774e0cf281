package org.boolfactor.formats.internal.report;

import java.util.List;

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
    return Html.page(
        title, subtitle, Html.join(List.of(Html.section("Summary", legend, summary), charts)));
  }
}
