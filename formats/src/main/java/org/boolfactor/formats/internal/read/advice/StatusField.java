package org.boolfactor.formats.internal.read.advice;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.boolfactor.formats.internal.read.file.Advice;
import org.boolfactor.formats.internal.read.file.Option;
import org.boolfactor.formats.internal.read.file.Options;
import org.boolfactor.formats.internal.read.values.YesAndNo;

/**
 * Finds a field of a long table that may say whether a record holds. If it is left out, a grant
 * that was refused counts as a one.
 */
final class StatusField {
  private static final Pattern GRANT =
      Pattern.compile(
          "(?i)(is|has)?[ _]?(granted|allowed|assigned|approved|permitted|access|member)");
  private static final Pattern WITHDRAWN =
      Pattern.compile("(?i)revoked?|den(y|ied)|removed?|rejected|withdrawn|expired");

  private static final int MOST_STATES = 6;

  private StatusField() {}

  /** Returns the advice to read one of the fields as the value, if its words leave little doubt. */
  static Optional<Advice> among(List<Integer> fields, Evidence evidence) {
    for (int field : fields) {
      List<String> words = evidence.body().column(field).written().stream().distinct().toList();
      List<String> no = words.stream().filter(WITHDRAWN.asMatchPredicate()).toList();
      List<String> others = words.stream().filter(word -> !no.contains(word)).toList();
      Options value = Options.of(Option.VALUE_FIELD, evidence.names(List.of(field)));
      String cause =
          "Field %s seems to say whether a record holds."
              .formatted(evidence.describe(List.of(field)));
      if (!no.isEmpty() && others.size() == 1) {
        return Optional.of(
            new Advice(cause, value.with(Option.ONES, others).with(Option.ZEROS, no)));
      }
      if (!no.isEmpty() && words.size() <= MOST_STATES) {
        return Optional.of(
            new Advice(
                cause + " If so, give it as --value-field, with --ones and --zeros.",
                Options.NONE));
      }
      if (isGrant(evidence.heading(field)) && YesAndNo.isFlag(words)) {
        return Optional.of(new Advice(cause, value));
      }
    }
    return Optional.empty();
  }

  /** Names the fields of yes and no, which may just as well only describe their records. */
  static Optional<String> flags(List<Integer> fields, Evidence evidence) {
    List<Integer> flags =
        fields.stream()
            .filter(field -> YesAndNo.isFlag(evidence.body().column(field).cells()))
            .toList();
    return flags.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "A record is a 1 even where field %s says no; --value-field makes it a 0."
                .formatted(evidence.describe(flags)));
  }

  static boolean isGrant(String heading) {
    return GRANT.matcher(heading).matches();
  }
}
