package org.boolfactor.formats.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.boolfactor.explain.Description;
import org.boolfactor.formats.internal.Words;
import org.boolfactor.run.Result;

/** What a result may know of a factor beside its members: kept, described, or stable. */
record FactorRemarks(Report report) {
  private static final int LONGEST_DESCRIPTION = 200;

  List<String> on(int factor) {
    Result result = report.result();
    if (result.factors().area(factor) == 0) {
      return List.of("Empty: it covers no cell");
    }
    List<String> remarks = new ArrayList<>();
    if (factor < result.log().settings().rules().kept().size()) {
      remarks.add("Kept: its columns were given");
    }
    result.uncertainty().ifPresent(sure -> remarks.add(UncertaintySection.verdict(sure, factor)));
    if (!report.descriptions().isEmpty()) {
      remarks.add(
          report
              .descriptions()
              .get(factor)
              .map(FactorRemarks::inWords)
              .orElse("No attribute of its rows fits better than chance"));
    }
    return remarks;
  }

  boolean couldBeNoise(int factor) {
    return report.result().uncertainty().filter(sure -> !sure.isSolid(factor)).isPresent();
  }

  private static String inWords(Description rule) {
    return Words.shortened(rule.text(), LONGEST_DESCRIPTION)
        + " (true of "
        + Words.percent(rule.recall())
        + " of its rows; "
        + Words.percent(rule.precision())
        + " of such rows are in it)";
  }
}
