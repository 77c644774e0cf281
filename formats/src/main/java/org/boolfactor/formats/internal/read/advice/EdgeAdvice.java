package org.boolfactor.formats.internal.read.advice;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boolfactor.formats.internal.read.fields.Arrangement;
import org.boolfactor.formats.internal.read.fields.Layout;
import org.boolfactor.formats.internal.read.file.Advice;
import org.boolfactor.formats.internal.read.file.Option;
import org.boolfactor.formats.internal.read.file.Options;
import org.boolfactor.formats.internal.read.guess.HeaderRows;
import org.boolfactor.formats.internal.read.guess.Line;
import org.boolfactor.formats.internal.read.guess.Sample;
import org.boolfactor.formats.internal.read.guess.Tally;
import org.boolfactor.formats.internal.read.records.Spellings;
import org.boolfactor.formats.internal.read.values.CellKind;
import org.boolfactor.matrix.Matrix;

/** Finds headings, sizes and labels at the edge of a file that were taken for data. */
final class EdgeAdvice {
  private EdgeAdvice() {}

  static Optional<Advice> furtherHeader(Evidence evidence) {
    Layout layout = evidence.layout();
    if (layout == null || !(evidence.is(Arrangement.TABLE) || evidence.is(Arrangement.PAIRS))) {
      return Optional.empty();
    }
    Sample body = evidence.body();
    List<String> header = evidence.headings();
    int first = header.isEmpty() ? 1 : 0;
    if (header.isEmpty() && !(evidence.is(Arrangement.TABLE) && spansColumns(body))) {
      return Optional.empty();
    }
    List<String> above = header.isEmpty() ? body.line(0).cells() : header;
    int rows = first;
    while (HeaderRows.isFurther(above, body.skip(rows))
        || (evidence.is(Arrangement.PAIRS) && rows == 0 && HeaderRows.startsPairs(body))) {
      above = body.line(rows++).cells();
    }
    if (rows == first) {
      return Optional.empty();
    }
    return Optional.of(
        new Advice(
            body.line(first).describe() + " looks like a further header row.",
            Options.of(Option.HEADER_ROWS, (int) body.line(rows - 1).index())));
  }

  /** A first row of words with gaps, where they span columns, is not known for a header alone. */
  private static boolean spansColumns(Sample body) {
    return body.size() > 0
        && body.line(0).from(0).isMostlyText()
        && body.line(0).cells().contains("");
  }

  /** Finds the remark that some tools put below a table. */
  static Optional<Advice> footer(Evidence evidence) {
    Sample body = evidence.body();
    Line last = body.line(body.size() - 1);
    boolean below = body.size() > 2 && last.number() > body.line(body.size() - 2).number() + 1;
    if (!body.complete() || !below || last.size() >= body.width() || last.get(0).indexOf(' ') < 0) {
      return Optional.empty();
    }
    String position = Integer.toString(body.size());
    return evidence.options().has(Option.DROP_ROWS) || body.column(0).cells().contains(position)
        ? Optional.empty()
        : Optional.of(
            new Advice(
                last.describe() + " looks like a footer.",
                Options.of(Option.DROP_ROWS, List.of(position))));
  }

  /** Finds a report that names each row only on the first of its lines, which no option mends. */
  static Optional<Advice> labelsOncePerGroup(Evidence evidence) {
    Sample body = evidence.body();
    Tally first = body.column(0);
    Tally last = body.column(body.width() - 1);
    boolean grouped =
        5 * first.filled() < 4 * body.size()
            && new HashSet<>(first.written()).size() == first.filled()
            && first.filled() > 1
            && last.count(CellKind.TEXT) == body.size();
    return grouped
        ? Optional.of(
            new Advice(
                "The first column seems to name each group once. Fill its labels down.",
                Options.NONE))
        : Optional.empty();
  }

  /** Finds a table's first column of distinct numbers that ascend, or are all equally long. */
  static Optional<Advice> idsAsData(Evidence evidence) {
    Layout layout = evidence.layout();
    if (layout == null
        || !evidence.is(Arrangement.TABLE)
        || !layout.roles().row().isEmpty()
        || !layout.roles().column().contains(layout.grid().start())
        || evidence.options().has(Option.ROW_LABELS)) {
      return Optional.empty();
    }
    Tally first =
        evidence.body().skip(evidence.headings().isEmpty() ? 1 : 0).column(layout.grid().start());
    List<String> ids = first.cells();
    if (ids.size() < 5 || !first.isIds()) {
      return Optional.empty();
    }
    boolean ascending =
        IntStream.range(1, ids.size())
            .allMatch(at -> Spellings.parse(ids.get(at)) > Spellings.parse(ids.get(at - 1)));
    boolean even =
        ids.stream().allMatch(id -> id.length() == ids.get(0).length() && id.length() > 3);
    return ascending || even
        ? Optional.of(
            new Advice("The first column seems to hold ids.", Options.of(Option.ROW_LABELS, true)))
        : Optional.empty();
  }

  /** Finds a first pair or transaction whose numbers are the shape of the rest. */
  static Optional<Advice> sizeLine(Matrix matrix, Evidence evidence) {
    Sample body = evidence.body();
    if (evidence.is(Arrangement.TABLE)
        || body.size() < 4
        || evidence.options().has(Option.HEADER, Option.HEADER_ROWS)) {
      return Optional.empty();
    }
    Line line = body.line(0);
    int count = line.filled().size();
    if (!evidence.headings().isEmpty() || !line.from(0).isAllDigits() || count < 2 || count > 3) {
      return Optional.empty();
    }
    // The line itself may have added a row and two columns.
    double extraRows = matrix.rows() - Spellings.parse(line.get(0));
    double extraColumns = matrix.columns() - Spellings.parse(line.get(1));
    boolean fits = extraRows >= 0 && extraRows <= 1 && extraColumns >= 0 && extraColumns <= count;
    return fits && matrix.rows() > 3
        ? Optional.of(
            new Advice(
                line.describe() + " was read as data, but is about the size of the matrix.",
                Options.of(Option.HEADER_ROWS, (int) line.index())))
        : Optional.empty();
  }
}
