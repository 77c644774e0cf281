package org.boolfactor.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.boolfactor.formats.internal.Words;
import org.boolfactor.matrix.ErrorCosts;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Fit;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.run.HoldoutScore;
import org.boolfactor.run.RankCurve;
import org.boolfactor.run.Result;
import org.boolfactor.run.RunLog;
import org.boolfactor.run.Settings;
import org.boolfactor.run.StopReason;

/** Tells a person what was found, a paragraph at a time. */
final class Summary {
  private static final int MOST_FACTORS = 30;
  private static final int LABEL_WIDTH = 44;

  private final PrintWriter out;
  private final Matrix x;

  /** Begins with a line about the matrix. */
  Summary(PrintWriter out, String name, Matrix x) {
    this.out = out;
    this.x = x;
    out.println(headline(name, x));
  }

  static String headline(String name, Matrix x) {
    long fractions = x.firstEntry(x.rows()) - x.ones() - x.missing();
    return Text.printable(name)
        + ": "
        + Words.count(x.rows(), "row")
        + " x "
        + Words.count(x.columns(), "column")
        + ", "
        + Words.count(x.ones(), "one")
        + (fractions == 0 ? "" : ", " + Words.count(fractions, "value") + " between 0 and 1")
        + (x.missing() == 0 ? "" : ", " + Words.count(x.missing(), "missing cell"));
  }

  static Map<String, Object> counts(Matrix x) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("rows", x.rows());
    json.put("columns", x.columns());
    json.put("ones", x.ones());
    json.put("missing", x.missing());
    return json;
  }

  Summary fit(int rank, Fit fit, ErrorCosts costs) {
    String relative = "relative error " + Words.percent(fit.relativeError());
    if (x.isBinary()) {
      out.printf(
          "Rank %s: %s (%s, %s), %s%n",
          rank,
          Words.count(Math.round(fit.error()), "wrong cell"),
          Words.count(fit.falsePositives(), "false positive"),
          Words.count(fit.falseNegatives(), "false negative"),
          relative);
      if (x.ones() > 0) {
        out.printf(
            "The factors explain %s of the ones.%n",
            Words.percent(1 - (double) fit.falseNegatives() / (double) x.ones()));
      }
    } else {
      out.printf("Rank %s: squared error %s, %s%n", rank, Words.number(fit.error()), relative);
      out.printf(
          "The factors explain %s of the sum of squares.%n",
          Words.percent(Math.max(0, 1 - fit.relativeError() * fit.relativeError())));
    }
    if (!costs.equals(ErrorCosts.EQUAL)) {
      out.println(
          Double.isFinite(fit.cost())
              ? "The errors cost " + Words.number(fit.cost()) + "."
              : "They cover zeros, which the costs forbid.");
    }
    return this;
  }

  Summary fit(Result result) {
    Settings settings = result.log().settings();
    fit(result.factors().rank(), result.fit(), settings.costs());
    if (result.optimal() && result.fit().cost() > 0 && result.factors().rank() > 0) {
      out.println(
          result.log().algorithm().equals("apply")
              ? "No other choice among the saved factors does better."
              : "This is proven to be optimal.");
    } else if (settings.prove() && !result.optimal()) {
      out.printf("Not proven optimal: the lower bound is %s.%n", Words.number(result.lowerBound()));
    }
    return this;
  }

  Summary cover(Result result) {
    out.printf(
        "Exact cover by %s: %s.%n",
        Words.count(result.factors().rank(), "factor"),
        result.optimal()
            ? "proven to be the fewest"
            : "at least " + Words.number(result.lowerBound()) + " are needed");
    return this;
  }

  Summary holdout(HoldoutScore score) {
    out.printf("Held out, and counted as missing above: %s.%n", Words.count(score.cells(), "cell"));
    out.printf(
        "Accuracy on the hidden cells: %s; by each column's majority: %s.%n",
        Words.percent(score.accuracy()), Words.percent(score.baselineAccuracy()));
    return this;
  }

  /** Shows the curve of a run that was to try ranks up to the given one. */
  Summary curve(RankCurve curve, int highest) {
    int best = curve.best().factors().rank();
    Table table = new Table("rrrrl").row("Rank", "Error", "Relative", "Bits");
    for (RankCurve.Point point : curve.points()) {
      table.row(
          Words.number(point.rank()),
          Words.number(point.fit().error()),
          Words.percent(point.fit().relativeError()),
          Words.number(Math.rint(point.bits())),
          point.rank() == best ? "<- shortest description" : "");
    }
    out.println();
    table.print(out);
    out.println();
    StopReason reason = curve.best().log().stoppedBy();
    boolean cutShort = reason == StopReason.TIME || reason == StopReason.CANCELLED;
    int last = curve.points().get(curve.points().size() - 1).rank();
    if (cutShort && (best == 0 || (best == last && last < highest))) {
      out.println("Higher ranks were not reached, so this one may be too low: give more time.");
    } else if (best == 0) {
      out.println("No structure was found: no factor shortens the description of the matrix.");
    }
    return this;
  }

  Summary factors(Factors factors) {
    int[] used = IntStream.range(0, factors.rank()).filter(k -> factors.area(k) > 0).toArray();
    Table table = new Table("rrll").row("Factor", "Size", "Columns", "Rows");
    for (int k : Arrays.copyOf(used, Math.min(used.length, MOST_FACTORS))) {
      int[] rows = factors.rowsOf(k);
      int[] columns = factors.columnsOf(k);
      table.row(
          Words.number(k + 1),
          Words.number(rows.length) + " x " + Words.number(columns.length),
          leading(columns, x.columnLabels()),
          leading(rows, x.rowLabels()));
    }
    out.println();
    if (used.length > 0) {
      table.print(out);
    }
    if (used.length > MOST_FACTORS) {
      out.println(
          "and "
              + Words.count(used.length - MOST_FACTORS, "more factor")
              + "; --out saves them all");
    }
    if (used.length < factors.rank()) {
      out.println("Unused: " + Words.count(factors.rank() - used.length, "factor") + ".");
    }
    return this;
  }

  void ending(RunLog log) {
    String reason =
        switch (log.stoppedBy()) {
          case TIME -> "the time was up";
          case STARTS -> "it had made " + Words.count(log.starts(), "start");
          case STALLED -> "it made no more progress";
          case OPTIMAL -> "nothing better exists";
          case CANCELLED, RUNNING -> "it was interrupted";
        };
    out.printf(
        "%nStopped after %s, as %s (%s, backend %s).%n",
        Words.seconds(log.elapsed()), reason, log.algorithm(), log.settings().backend());
  }

  private static String leading(int[] members, List<String> labels) {
    return Text.leading(Arrays.stream(members).mapToObj(labels::get).toList(), LABEL_WIDTH);
  }
}
