package org.boolfactor.formats.internal.read.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boolfactor.formats.internal.read.fields.Arrangement;
import org.boolfactor.formats.internal.read.fields.Layout;
import org.boolfactor.formats.internal.read.file.Advice;
import org.boolfactor.formats.internal.read.file.Option;
import org.boolfactor.formats.internal.read.file.Options;
import org.boolfactor.formats.internal.read.guess.Sample;
import org.boolfactor.formats.internal.read.guess.Tally;
import org.boolfactor.formats.internal.read.values.CellKind;

/** Advises the fields of a table that has a record for each one of the matrix. */
final class LongTable {
  /** By how much other fields must tell the records apart better, to doubt those that were read. */
  private static final double BETTER = 0.1;

  private final Evidence evidence;
  private final Sample body;
  private final KeyFields keys;

  private LongTable(Evidence evidence) {
    this.evidence = evidence;
    body = evidence.body();
    keys = new KeyFields(evidence);
  }

  /** Returns the advice for a refused file, if it is a long table. */
  static Optional<Advice> advice(Evidence evidence, boolean holdsValues) {
    Sample body = evidence.body();
    int width = body.width();
    boolean told =
        evidence.options().has(Option.COLUMN_FIELDS, Option.SPLIT, Option.PRESENCE, Option.ONE_HOT);
    // Naming fields does not mend records of the wrong length.
    boolean damaged =
        body.lines().stream().anyMatch(line -> line.size() < 2 || line.filled().size() > width);
    if (told || damaged || body.size() < 3 || (width < 3 && !evidence.is(Arrangement.PAIRS))) {
      return Optional.empty();
    }
    LongTable table = new LongTable(evidence);
    return table.keys.best(holdsValues).map(table::advice);
  }

  /** Doubts a reading whose fields were guessed. */
  static Optional<Advice> doubt(Evidence evidence, Layout layout) {
    Options options = evidence.options();
    int width = evidence.body().width();
    if (options.has(
        Option.ROW_FIELDS, Option.COLUMN_FIELDS, Option.VALUE_FIELD, Option.ATTRIBUTE_FIELDS)) {
      return Optional.empty();
    }
    if (evidence.is(Arrangement.PAIRS)) {
      return width < 3 ? Optional.empty() : new LongTable(evidence).doubtOfPairs(layout.roles());
    }
    boolean guessedTable =
        evidence.is(Arrangement.TABLE) && !options.has(Option.FORMAT, Option.ROW_LABELS);
    if (!guessedTable || !options.convertsNumbers() || width > KeyFields.NARROW) {
      return Optional.empty();
    }
    Advice table = new Advice("Read as a wide table.", Arrangement.PAIRS.option());
    if (width == 2) {
      boolean pairs = new KeyFields(evidence).best(false).isPresent();
      return pairs
          ? Optional.of(table.and(new Advice("It looks like pairs of ids.", Options.NONE)))
          : Optional.empty();
    }
    return advice(evidence, false).map(table::and);
  }

  /** Doubts pairs without a value, if a field that was left out says whether they hold. */
  static Optional<Advice> doubtOfStatus(Evidence evidence, Layout layout) {
    Layout.Roles roles = layout.roles();
    if (!evidence.is(Arrangement.PAIRS) || roles.value() >= 0) {
      return Optional.empty();
    }
    List<Integer> others =
        new ArrayList<>(IntStream.range(0, evidence.body().width()).boxed().toList());
    List.of(roles.row(), roles.column(), roles.attributes()).forEach(others::removeAll);
    StatusField.flags(others, evidence).ifPresent(evidence.source()::note);
    return StatusField.among(others, evidence);
  }

  private Optional<Advice> doubtOfPairs(Layout.Roles roles) {
    KeyFields.Key read = new KeyFields.Key(roles.row().get(0), roles.column());
    Optional<KeyFields.Key> other =
        keys.best(false).filter(key -> keys.uniqueness(key) > keys.uniqueness(read) + BETTER);
    if (other.isPresent() || roles.value() < 0 || evidence.options().convertsNumbers()) {
      return other.map(this::advice);
    }
    Tally values = body.column(roles.value());
    String heading = evidence.heading(roles.value());
    boolean named = heading.matches("(?i)value|weight") || StatusField.isGrant(heading);
    boolean bareNumbers = evidence.headings().isEmpty() && values.count(CellKind.FLAG) == 0;
    if (!values.hasZero() || named || bareNumbers || keys.isComplete(read)) {
      return Optional.empty();
    }
    return Optional.of(
        new Advice(
            "Field "
                + evidence.describe(List.of(roles.value()))
                + " was read as the value, so a pair with 0 or no there is a zero; --value-field"
                + " confirms that. But it may only describe the pair.",
            options(read)));
  }

  private Advice advice(KeyFields.Key key) {
    Advice advice =
        new Advice(
            "It looks like a long table, with the row in field %s and the column in %s."
                .formatted(evidence.describe(List.of(key.row())), evidence.describe(key.column())),
            options(key));
    List<Integer> others = new ArrayList<>(IntStream.range(0, body.width()).boxed().toList());
    others.removeAll(key.fields());
    others.removeIf(field -> field == 0 && body.column(0).isIds());
    return StatusField.among(others, evidence)
        .or(() -> ValueField.among(others, keys.isComplete(key), evidence))
        .or(() -> StatusField.flags(others, evidence).map(text -> new Advice(text, Options.NONE)))
        .map(advice::and)
        .orElse(advice);
  }

  private Options options(KeyFields.Key key) {
    return evidence
        .overruling(Arrangement.PAIRS)
        .with(Option.ROW_FIELDS, evidence.names(List.of(key.row())))
        .with(Option.COLUMN_FIELDS, evidence.names(key.column()));
  }
}
