package org.boolfactor.formats.internal.read;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.boolfactor.formats.InputException;
import org.boolfactor.formats.internal.read.advice.Diagnosis;
import org.boolfactor.formats.internal.read.advice.Evidence;
import org.boolfactor.formats.internal.read.fields.AttributeTexts;
import org.boolfactor.formats.internal.read.fields.Layout;
import org.boolfactor.formats.internal.read.file.Advice;
import org.boolfactor.formats.internal.read.file.Misfit;
import org.boolfactor.formats.internal.read.file.Options;
import org.boolfactor.formats.internal.read.file.Source;
import org.boolfactor.formats.internal.read.guess.Guess;
import org.boolfactor.formats.internal.read.matrix.RecordReader;
import org.boolfactor.formats.internal.read.records.LongDelimiter;
import org.boolfactor.matrix.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * The matrix in a file of records. A refusal or a doubt comes with one command, which has been
 * tried on the start of the file.
 */
public record RecordFile(Matrix matrix, Layout layout, AttributeTexts attributes) {
  /** The cells from which a refusal is diagnosed. */
  private static final int DIAGNOSED_CELLS = 200_000;

  private static final int MOST_STEPS = 5;

  /** One reading, with the file if it went well, or else the misfit. */
  private record Attempt(@Nullable RecordFile file, @Nullable Misfit misfit, List<Advice> advice) {}

  /** Reads the matrix, and warns of what is doubtful about it. */
  public static RecordFile read(Source source) throws IOException {
    Attempt attempt = attempt(source);
    Misfit misfit = attempt.misfit;
    if (misfit != null) {
      throw source.error(misfit, completed(source, attempt.advice.get(0), misfit));
    }
    for (Advice doubt : attempt.advice) {
      source.warn(source.spell(completed(source, doubt, null)));
    }
    return Objects.requireNonNull(attempt.file);
  }

  private static Attempt attempt(Source source) throws IOException {
    LongDelimiter.shorten(source);
    Guess guess = new Guess(source);
    Layout layout = null;
    try {
      layout = guess.layout();
      AttributeTexts attributes = new AttributeTexts(source, layout);
      Matrix matrix = RecordReader.read(source, layout, guess.conversion(), attributes);
      List<Advice> doubts = Diagnosis.doubts(matrix, new Evidence(source, guess.sample(), layout));
      return new Attempt(new RecordFile(matrix, layout, attributes), null, doubts);
    } catch (Misfit misfit) {
      Evidence evidence = new Evidence(source, guess.sample(DIAGNOSED_CELLS), layout);
      return new Attempt(null, misfit, List.of(Diagnosis.of(misfit, evidence)));
    }
  }

  /**
   * Follows advice, and the advice that this leads to, until the file reads without doubt. Advice
   * that leads nowhere gives way to the misfit's own.
   */
  private static Advice completed(Source source, Advice first, @Nullable Misfit misfit)
      throws IOException {
    Advice fallback = misfit == null ? new Advice(first.cause(), Options.NONE) : misfit.advice();
    Advice advice = first;
    for (int step = 0; step < MOST_STEPS && advice.hasOptions(); step++) {
      Attempt attempt;
      try (Source trial = source.trial(advice.options())) {
        attempt = attempt(trial);
      } catch (InputException futile) {
        return fallback;
      }
      if (attempt.advice.isEmpty()) {
        return advice;
      }
      Advice further = advice.and(attempt.advice.get(0));
      if (further.options().flags().equals(advice.options().flags())) {
        boolean stuck =
            misfit != null
                && attempt.misfit != null
                && Objects.equals(attempt.misfit.getMessage(), misfit.getMessage());
        return stuck ? fallback : advice;
      }
      advice = further;
    }
    return advice;
  }
}
