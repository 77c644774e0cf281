package org.boolfactor.formats.internal.read.advice;

import java.util.List;
import java.util.stream.Collectors;
import org.boolfactor.formats.internal.read.fields.Arrangement;
import org.boolfactor.formats.internal.read.fields.Layout;
import org.boolfactor.formats.internal.read.fields.Selection;
import org.boolfactor.formats.internal.read.file.Option;
import org.boolfactor.formats.internal.read.file.Options;
import org.boolfactor.formats.internal.read.file.Quotes;
import org.boolfactor.formats.internal.read.file.Source;
import org.boolfactor.formats.internal.read.guess.Sample;
import org.jspecify.annotations.Nullable;

/**
 * What advice is drawn from.
 *
 * @param whole the first records of the file
 * @param layout how the file was read; null if not even that could be settled
 */
public record Evidence(Source source, Sample whole, @Nullable Layout layout) {
  Options options() {
    return source.options();
  }

  /** Returns the sampled records that were taken for data. */
  Sample body() {
    long lastHeadLine = layout == null ? firstLineIfWords() : layout.head().lastLine();
    List<String> dropped = options().list(Option.DROP_ROWS);
    return whole.with(
        whole.lines().stream()
            .filter(line -> line.number() > lastHeadLine && !dropped.contains(line.get(0)))
            .toList());
  }

  private long firstLineIfWords() {
    return whole.line(0).from(0).isMostlyText() ? whole.line(0).number() : 0;
  }

  /** Returns the sampled records from the header on. */
  Sample fromHeader() {
    return whole.skip(Math.max(0, whole.size() - body().size() - (headings().isEmpty() ? 0 : 1)));
  }

  List<String> headings() {
    if (layout != null) {
      return layout.head().names();
    }
    return firstLineIfWords() > 0 ? whole.line(0).cells() : List.of();
  }

  String heading(int field) {
    return field < headings().size() ? headings().get(field) : "";
  }

  /** Returns the fields as a message names them. */
  String describe(List<Integer> fields) {
    return headings().isEmpty()
        ? fields.stream()
            .map(field -> Integer.toString(field + 1))
            .collect(Collectors.joining(", "))
        : Quotes.of(fields.stream().map(this::heading).toList());
  }

  /** Returns the fields as an option names them. */
  List<String> names(List<Integer> fields) {
    return Selection.names(fields, headings());
  }

  boolean is(Arrangement arrangement) {
    return layout != null && layout.arrangement() == arrangement;
  }

  /** Returns the option for an arrangement, if it must overrule one that the user named. */
  Options overruling(Arrangement arrangement) {
    Arrangement given = Arrangement.given(options());
    return given == null || given == arrangement ? Options.NONE : arrangement.option();
  }
}
