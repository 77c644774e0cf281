package org.boolfactor.formats.internal.read.advice;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.boolfactor.formats.internal.read.file.Advice;
import org.boolfactor.formats.internal.read.file.Option;
import org.boolfactor.formats.internal.read.file.Options;
import org.boolfactor.formats.internal.read.guess.Sample;
import org.boolfactor.formats.internal.read.guess.Tally;
import org.boolfactor.formats.internal.read.records.Spellings;
import org.boolfactor.formats.internal.read.values.CellKind;

/** Finds the field of a long table that is a value, as opposed to a date, a price or a remark. */
final class ValueField {
  private static final Pattern AMOUNT = Pattern.compile("(?i)value|count|abundance|presen(t|ce)|n");
  private static final Pattern RATING = Pattern.compile("(?i)rating|stars|score");

  /** Of five stars, four and more are commonly taken for a like. */
  private static final double LIKED = 3.5;

  private ValueField() {}

  /**
   * Returns the advice to read one of the fields as the value, if any is one.
   *
   * @param complete whether every cell has a record, so that some field must tell ones from zeros
   */
  static Optional<Advice> among(List<Integer> fields, boolean complete, Evidence evidence) {
    Sample body = evidence.body();
    boolean converts = evidence.options().convertsNumbers();
    for (int at = 0; at < fields.size(); at++) {
      // Melting puts the value last.
      int field = fields.get(complete ? fields.size() - 1 - at : at);
      Tally cells = body.column(field);
      String heading = evidence.heading(field);
      String subject = "Field " + evidence.describe(List.of(field));
      Options value = Options.of(Option.VALUE_FIELD, evidence.names(List.of(field)));
      if (!converts && isRatings(cells, heading)) {
        return Optional.of(
            new Advice(
                subject + " looks like ratings, of which the high ones would count.",
                value.with(Option.THRESHOLD, LIKED)));
      }
      boolean numeric = cells.filled() > 0 && cells.numbers() == cells.filled();
      boolean zeros = numeric && cells.hasZero();
      boolean counts =
          AMOUNT.matcher(heading).matches()
              || (fields.size() == 1 && cells.usable() < cells.filled());
      boolean decides = complete && cells.distinct() > 1 && (cells.distinct() <= 3 || zeros);
      if ((zeros && counts) || decides || (numeric && converts)) {
        boolean marks =
            cells.isMostlyText() && cells.distinct() == 2 && cells.filled() < body.size();
        return Optional.of(
            new Advice(subject + " seems to be the value.", value.with(Option.PRESENCE, marks)));
      }
    }
    return Optional.empty();
  }

  /** Ratings lean to the top of their scale, and quantities to 1. */
  static boolean isRatings(Tally cells, String heading) {
    if (cells.filled() == 0 || cells.numbers() < cells.filled()) {
      return false;
    }
    DoubleSummaryStatistics numbers =
        cells.written().stream().mapToDouble(Spellings::parse).summaryStatistics();
    boolean leansUp =
        numbers.getMin() > 0
            && numbers.getAverage() > 3
            && 5 * cells.count(CellKind.UNIT) <= cells.filled();
    boolean telling = heading.isEmpty() || cells.filled() >= KeyFields.MANY;
    return numbers.getMin() >= 0
        && numbers.getMax() > LIKED
        && numbers.getMax() <= 5
        && (RATING.matcher(heading).matches() || (leansUp && telling));
  }
}
