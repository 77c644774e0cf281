package org.boolfactor.cli.internal.summary;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.boolfactor.cli.internal.terminal.Table;
import org.boolfactor.cli.internal.terminal.Text;
import org.boolfactor.explain.Description;
import org.boolfactor.explain.LabelledFactors;
import org.boolfactor.formats.internal.Words;
import org.boolfactor.matrix.Factors;
import org.boolfactor.uncertainty.Uncertainty;

/**
 * The part of a summary that shows the largest factors.
 *
 * @param labelled all factors
 * @param descriptions one for each; an empty list if they were not described
 * @param uncertainty how stable they are, if that was sampled
 */
record FactorSummary(
    LabelledFactors labelled,
    List<Optional<Description>> descriptions,
    Optional<Uncertainty> uncertainty) {
  private static final int NAME_WIDTH = 24;
  private static final int LABEL_WIDTH = 44;
  private static final int DESCRIPTION_WIDTH = 100;

  void print(PrintWriter out, int most) {
    Factors factors = labelled.factors();
    List<Integer> used = used(k -> true);
    Table table = new Table(uncertainty.isPresent() ? "lrrll" : "lrll");
    table.row(cells("Factor", "Size", "Stability", "Columns", "Rows"));
    used.stream()
        .sorted(Comparator.comparingLong(factors::area).reversed())
        .limit(most)
        .sorted()
        .forEach(k -> table.row(line(k)));
    out.println();
    if (!used.isEmpty()) {
      table.print(out);
    }
    if (used.size() > most) {
      out.printf(
          "and %s; --out saves them all%n", Words.count(used.size() - most, "smaller factor"));
    }
    if (used.size() < factors.rank()) {
      out.println("Unused: " + Words.count(factors.rank() - used.size(), "factor") + ".");
    }
    if (!descriptions.isEmpty()) {
      name(out, "No description fits better than chance", k -> descriptions.get(k).isEmpty());
    }
    uncertainty.ifPresent(
        sampled -> {
          name(out, "Solid, as they recur across the chains", sampled::isSolid);
          name(out, "Could be noise", k -> !sampled.isSolid(k));
        });
  }

  static String size(Factors factors, int factor) {
    return Words.number(factors.rowSets().count(factor))
        + " x "
        + Words.number(factors.columnSets().count(factor));
  }

  private String[] line(int factor) {
    Optional<Description> description =
        descriptions.isEmpty() ? Optional.empty() : descriptions.get(factor);
    return cells(
        Words.shortened(labelled.names().get(factor), NAME_WIDTH),
        size(labelled.factors(), factor),
        uncertainty.map(sampled -> Words.percent(sampled.stability(factor))).orElse(""),
        Text.leading(labelled.columnsOf(factor), LABEL_WIDTH),
        description
            .map(FactorSummary::described)
            .orElseGet(() -> Text.leading(labelled.rowsOf(factor), LABEL_WIDTH)));
  }

  private String[] cells(String name, String size, String stability, String columns, String rows) {
    return uncertainty.isPresent()
        ? new String[] {name, size, stability, columns, rows}
        : new String[] {name, size, columns, rows};
  }

  private static String described(Description description) {
    return "%s (precision %s, recall %s)"
        .formatted(
            Words.shortened(description.text(), DESCRIPTION_WIDTH),
            Words.percent(description.precision()),
            Words.percent(description.recall()));
  }

  private void name(PrintWriter out, String heading, IntPredicate test) {
    List<String> names = used(test).stream().map(labelled.names()::get).toList();
    if (!names.isEmpty()) {
      out.println(heading + ": " + Text.printable(Text.leading(names, LABEL_WIDTH)) + ".");
    }
  }

  private List<Integer> used(IntPredicate test) {
    return IntStream.range(0, labelled.factors().rank())
        .filter(k -> labelled.factors().area(k) > 0 && test.test(k))
        .boxed()
        .toList();
  }
}
