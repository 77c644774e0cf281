package org.boolfactor.formats.internal.result;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/** The exceptions and descriptions that were saved with a result. */
public final class SavedFindings {
  private final Path folder;
  private final Manifest manifest;

  /** Reads result.json. Without one, nothing was saved. */
  public SavedFindings(Path folder) {
    this.folder = folder;
    manifest = Manifest.of(folder);
  }

  /** Returns how many exceptions result.json records, which may be more than are listed. */
  public OptionalLong exceptionCount() {
    return manifest.json().get("falsePositives") instanceof Number lacking
            && manifest.json().get("falseNegatives") instanceof Number extra
        ? OptionalLong.of(lacking.longValue() + extra.longValue())
        : OptionalLong.empty();
  }

  /** Reads exceptions.csv; nothing if the result has none. */
  public Optional<List<ExceptionLine>> readExceptions() {
    return manifest.locate(folder, FileNames.EXCEPTIONS).map(ExceptionLine::read);
  }

  /** Returns the text that describes a factor, if it has one. */
  public Optional<String> description(String factor) {
    List<?> described =
        manifest.json().get("descriptions") instanceof List<?> list ? list : List.of();
    for (Object entry : described) {
      if (entry instanceof Map<?, ?> its
          && factor.equals(its.get("factor"))
          && its.get("description") instanceof String text) {
        return Optional.of(text);
      }
    }
    return Optional.empty();
  }
}
