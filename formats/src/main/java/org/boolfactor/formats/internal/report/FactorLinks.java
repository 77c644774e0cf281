package org.boolfactor.formats.internal.report;

import java.util.List;
import org.boolfactor.formats.internal.Words;
import org.boolfactor.formats.internal.html.Html;

/** The factors' names as links: to their cards, or with the script to their blocks. */
record FactorLinks(List<String> names) {
  private static final int MOST_LINKS = 12;
  private static final int LONGEST_NAME = 60;

  String name(int factor) {
    return Words.shortened(names.get(factor), LONGEST_NAME);
  }

  Html to(int factor) {
    return Html.of(
        "<a href=\"#factor-{}\" data-factor=\"{}\">{}</a>", factor, factor, name(factor));
  }

  Html to(List<Integer> factors) {
    return to(factors, MOST_LINKS);
  }

  Html to(List<Integer> factors, int most) {
    if (factors.isEmpty()) {
      return Html.of("none");
    }
    int shown = Math.min(factors.size(), most);
    return Html.of(
        "{}{}",
        Html.each(shown, i -> Html.of("{}{}", i == 0 ? "" : ", ", to(factors.get(i)))),
        shown < factors.size() ? " and " + Words.number(factors.size() - shown) + " more" : "");
  }
}
