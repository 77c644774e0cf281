package org.boolfactor.formats.internal.comparison;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.boolfactor.formats.InputException;
import org.boolfactor.formats.internal.Content;

/** Writes a comparison as compare.csv and compare.html, each whole or not at all. */
public final class ComparisonFolder {
  private static final String CSV = "compare.csv";
  private static final String PAGE = "compare.html";

  /** Enough of either file to tell that it is ours, and too little to depend on the comparison. */
  private static final int SIGNATURE_LENGTH = 80;

  private ComparisonFolder() {}

  /** Fails now, with an {@link InputException}, if a comparison could not be written later. */
  public static void checkWritable(Path folder) {
    Content.checkCanCreateIn(folder);
    Comparison jobs = new JobComparison("", false, List.of());
    Comparison subproblems = new SubproblemComparison("", List.of(), List.of(), Map.of());
    checkOurs(folder.resolve(CSV), jobs.toCsv(), subproblems.toCsv());
    checkOurs(folder.resolve(PAGE), jobs.toHtml());
  }

  /** Writes a comparison in place of any older one, creating the folder if need be. */
  public static void write(Path folder, Comparison comparison) {
    checkWritable(folder);
    Content.text(out -> out.write(comparison.toCsv())).replace(folder.resolve(CSV));
    Content.text(out -> out.write(comparison.toHtml())).replace(folder.resolve(PAGE));
  }

  private static void checkOurs(Path file, String... samples) {
    if (!Files.exists(file)) {
      return;
    }
    try (InputStream in = Files.newInputStream(file)) {
      String found = new String(in.readNBytes(SIGNATURE_LENGTH), StandardCharsets.UTF_8);
      if (Stream.of(samples)
          .map(ours -> ours.substring(0, Math.min(ours.length(), SIGNATURE_LENGTH)))
          .noneMatch(found::startsWith)) {
        throw new InputException(
            file
                + " is not from a boolfactor comparison and would be overwritten: move it away, or choose another folder.");
      }
    } catch (IOException e) {
      throw new InputException(
          "Cannot replace " + file + ": move it away, or choose another folder.", e);
    }
  }
}
