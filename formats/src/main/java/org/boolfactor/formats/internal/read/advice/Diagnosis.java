package org.boolfactor.formats.internal.read.advice;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.boolfactor.formats.internal.read.fields.Layout;
import org.boolfactor.formats.internal.read.file.Advice;
import org.boolfactor.formats.internal.read.file.Misfit;
import org.boolfactor.formats.internal.read.file.Option;
import org.boolfactor.formats.internal.read.file.Options;
import org.boolfactor.matrix.Matrix;

/** Asks, in the order from the file's structure down to its values, what may be amiss. */
public final class Diagnosis {
  private Diagnosis() {}

  /** Returns the most likely remedy for a refusal. */
  public static Advice of(Misfit misfit, Evidence evidence) throws IOException {
    if (evidence.body().size() == 0) {
      return misfit.advice();
    }
    WideTable table = new WideTable(evidence);
    Optional<Advice> structural =
        ListAdvice.labelBeforeList(evidence)
            .or(() -> ListAdvice.baskets(evidence))
            .or(() -> EdgeAdvice.furtherHeader(evidence))
            .or(() -> EdgeAdvice.footer(evidence))
            .or(() -> EdgeAdvice.labelsOncePerGroup(evidence))
            .or(() -> LongTable.advice(evidence, table.holdsValues()))
            .or(() -> table.holdsValues() ? Optional.empty() : ListAdvice.listField(evidence));
    return (structural.isPresent() ? structural : Totals.advice(evidence))
        .or(() -> EdgeAdvice.idsAsData(evidence))
        .or(table::advice)
        .orElse(misfit.advice());
  }

  /** Returns the reasons to doubt a matrix that was read, the gravest first. */
  public static List<Advice> doubts(Matrix matrix, Evidence evidence) throws IOException {
    Layout layout = Objects.requireNonNull(evidence.layout());
    Options options = evidence.options();
    boolean takesAnyNumber =
        options.convertsNumbers() || options.has(Option.PRESENCE, Option.ONE_HOT, Option.ONES);
    return Stream.of(
            EdgeAdvice.furtherHeader(evidence),
            EdgeAdvice.sizeLine(matrix, evidence),
            ListAdvice.labelBeforeList(evidence).or(() -> ListAdvice.listField(evidence)),
            ListAdvice.countsAsItems(evidence),
            LongTable.doubt(evidence, layout),
            LongTable.doubtOfStatus(evidence, layout),
            ValueAdvice.missingAsItem(matrix, evidence),
            EdgeAdvice.idsAsData(evidence),
            takesAnyNumber ? Totals.advice(evidence) : Optional.<Advice>empty(),
            Totals.belowPairs(matrix, evidence),
            ValueAdvice.zerosAsMarks(evidence, layout),
            ValueAdvice.labelsAsMarks(evidence, layout),
            ValueAdvice.codesAsAmounts(evidence, layout),
            ValueAdvice.noZero(matrix, options, evidence.body().columnsFrom(0).cells()))
        .flatMap(Optional::stream)
        .toList();
  }
}
