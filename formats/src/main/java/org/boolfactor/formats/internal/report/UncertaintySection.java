package org.boolfactor.formats.internal.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.boolfactor.formats.internal.Words;
import org.boolfactor.formats.internal.html.Html;
import org.boolfactor.matrix.Factors;
import org.boolfactor.uncertainty.Chains;
import org.boolfactor.uncertainty.Uncertainty;

/** How sure the result is: its solid factors, those that could be noise, and the noise rates. */
record UncertaintySection(Uncertainty uncertainty, Factors factors, FactorLinks links) {
  private static final int MOST_LINKS = 200;

  /**
   * Returns words such as "Solid: stability 0.93". They round down, to stay below the threshold.
   */
  static String verdict(Uncertainty uncertainty, int factor) {
    return String.format(
        Locale.ROOT,
        "%s: stability %.2f",
        uncertainty.isSolid(factor) ? "Solid" : "Could be noise",
        Math.floor(100 * uncertainty.stability(factor) + 1e-9) / 100);
  }

  Html section() {
    List<Integer> solid = factorsThatAreSolid(true);
    List<Integer> doubtful = factorsThatAreSolid(false);
    Chains chains = uncertainty.chains();
    return Html.section(
        "How sure it is",
        "Several chains sampled other factors that could have given this data. A factor's stability, from 0 to 1, is how well it recurs among them. With "
            + Words.rounded(Uncertainty.SOLID)
            + " or more it is solid.",
        Html.of(
            """
            <div class="figures">{}{}{}</div>{}
            <dl><dt>Solid<dd>{}<dt>Could be noise<dd>{}<dt>Chains<dd>{} of {} counted, after {} in all</dl>""",
            Html.figure(
                solid.size() + " of " + (solid.size() + doubtful.size()), "factors are solid"),
            Html.figure(rate(uncertainty.noise().falseOnes()), "of the true zeros show as ones"),
            Html.figure(rate(uncertainty.noise().falseZeros()), "of the true ones show as zeros"),
            chains.agree()
                ? Html.EMPTY
                : Html.notice(
                    "The chains disagree, so the probabilities are rough: give more time or a lower rank."),
            links.to(solid, MOST_LINKS),
            links.to(doubtful, MOST_LINKS),
            chains.pooled(),
            chains.count(),
            Words.count(chains.sweeps(), "sweep")));
  }

  private List<Integer> factorsThatAreSolid(boolean solid) {
    return IntStream.range(0, factors.rank())
        .filter(factor -> factors.area(factor) > 0 && uncertainty.isSolid(factor) == solid)
        .boxed()
        .toList();
  }

  private static String rate(double share) {
    return share > 0 && share < 0.001 ? Words.rounded(100 * share) + "%" : Words.percent(share);
  }
}
