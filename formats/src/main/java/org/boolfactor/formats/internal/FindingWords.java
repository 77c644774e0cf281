package org.boolfactor.formats.internal;

import java.util.ArrayList;
import java.util.List;
import org.boolfactor.RuleCheck;
import org.boolfactor.explain.WrongCell;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.run.HoldoutScore;

/** Exceptions, conflicts and scores as a person reads them, in the summary and in the report. */
public final class FindingWords {
  private static final int LABEL_WIDTH = 40;

  private FindingWords() {}

  /** Returns words such as "Chen has payroll, unlike all 5 peers", without a full stop. */
  public static String sentence(WrongCell cell, Matrix x) {
    return name(x.rowLabels().get(cell.row()), "Row ")
        + (cell.kind() == WrongCell.Kind.EXTRA ? " has " : " lacks ")
        + name(x.columnLabels().get(cell.column()), "column ")
        + ", "
        + comparison(cell);
  }

  /** Returns where a row has all the columns of a set that should be apart. */
  public static String where(RuleCheck.Conflict conflict) {
    if (!conflict.inData()) {
      return "through its factors, but not in the data";
    }
    return conflict.inFactors() ? "in the data and through its factors" : "in the data";
  }

  /** Returns a phrase for each score on hidden cells that is defined, other than the accuracy. */
  public static List<String> scores(HoldoutScore score) {
    List<String> scores = new ArrayList<>();
    score.precision().ifPresent(share -> scores.add("precision " + Words.percent(share)));
    score.recall().ifPresent(share -> scores.add("recall " + Words.percent(share)));
    score.auc().ifPresent(area -> scores.add("AUC " + Words.rounded(area)));
    score.logLoss().ifPresent(loss -> scores.add("log loss " + Words.rounded(loss)));
    return scores;
  }

  /** A bare number would read as a quantity. */
  private static String name(String label, String side) {
    return (label.matches("[\\d.]*") ? side : "") + Words.shortened(label, LABEL_WIDTH);
  }

  private static String comparison(WrongCell cell) {
    if (cell.peers() == 0) {
      return "with no peer to compare";
    }
    if (cell.peers() == 1) {
      return cell.peersAlike() == 0 ? "unlike the only peer" : "like the only peer";
    }
    return (cell.peersAlike() == 0
            ? "unlike all "
            : "like " + Words.number(cell.peersAlike()) + " of ")
        + Words.count(cell.peers(), "peer");
  }
}
