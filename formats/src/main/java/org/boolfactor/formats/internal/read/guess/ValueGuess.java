package org.boolfactor.formats.internal.read.guess;

import java.util.List;
import java.util.stream.IntStream;
import org.boolfactor.formats.internal.read.fields.Arrangement;
import org.boolfactor.formats.internal.read.file.Option;
import org.boolfactor.formats.internal.read.file.Options;
import org.boolfactor.formats.internal.read.file.Quotes;
import org.boolfactor.formats.internal.read.file.Source;
import org.boolfactor.formats.internal.read.values.Meaning;
import org.boolfactor.formats.internal.read.values.YesAndNo;

/** The defaults of {@code --ones} and {@code --zeros}: a pair such as Checked and Unchecked. */
final class ValueGuess {
  private ValueGuess() {}

  /** Returns the sample with such words added to its meaning, if columns are written in them. */
  static Sample withYesAndNo(Source source, Sample sample) {
    Options options = source.options();
    if (options.has(Option.ONE_HOT, Option.PRESENCE, Option.SPLIT)
        || !holdsSuchWords(sample, options)) {
      return sample;
    }
    List<String> words = sample.skip(1).columnsFrom(0).unusable().stream().distinct().toList();
    List<String> yes = words.stream().filter(YesAndNo::isYes).toList();
    List<String> no = words.stream().filter(YesAndNo::isNo).toList();
    if (!yes.isEmpty()) {
      source.note(Quotes.of(yes) + " was read as 1; --zeros or --unknown says otherwise.");
    }
    if (!no.isEmpty()) {
      source.note(Quotes.of(no) + " was read as 0; --ones or --unknown says otherwise.");
    }
    Options guessed = Options.of(Option.ONES, yes).with(Option.ZEROS, no);
    return sample.with(new Meaning(source, options.and(guessed)));
  }

  private static boolean holdsSuchWords(Sample sample, Options options) {
    // Up to three lines may be a header.
    Sample body = sample.skip(Math.min(3, sample.size() / 2));
    List<Tally> columns =
        IntStream.range(0, body.longestFilled())
            .mapToObj(body::column)
            .filter(ValueGuess::isInSuchWords)
            .toList();
    if (columns.isEmpty() || options.has(Option.VALUE_FIELD)) {
      return !columns.isEmpty();
    }
    Arrangement given = Arrangement.given(options);
    if (options.has(Option.COLUMN_FIELDS) || (given != null && given != Arrangement.TABLE)) {
      return false;
    }
    // A single such column could be the labels of pairs, as languages are: "ja", "da", "no".
    Tally only = columns.get(0);
    boolean both =
        only.cells().stream().anyMatch(YesAndNo::isYes)
            && (only.hasZero() || only.cells().stream().anyMatch(YesAndNo::isNo));
    return columns.size() > 1 || (both && !body.column(0).hasRepeats());
  }

  private static boolean isInSuchWords(Tally column) {
    List<String> odd = column.unusable();
    return !odd.isEmpty()
        && odd.stream().allMatch(cell -> YesAndNo.isYes(cell) || YesAndNo.isNo(cell));
  }
}
