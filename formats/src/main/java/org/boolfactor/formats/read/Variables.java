package org.boolfactor.formats.read;

import java.util.List;
import java.util.stream.Collectors;

/** Picks the matrix from a file that holds several named arrays. */
final class Variables {
  private Variables() {}

  /**
   * Returns the name given by {@code --variable}, else that of the only candidate, else that of the
   * only one that is no vector.
   */
  static String choose(Source source, List<String> candidates, List<String> matrices) {
    String given = source.options.variable;
    if (candidates.isEmpty()) {
      throw source.error("it holds no numeric or logical matrix. Save one with two dimensions.");
    }
    if (given != null && candidates.contains(given)) {
      return given;
    }
    if (given == null && candidates.size() == 1) {
      return candidates.get(0);
    }
    if (given == null && matrices.size() == 1) {
      source.note(Source.quote(matrices.get(0)) + " was read; --variable picks another.");
      return matrices.get(0);
    }
    throw source.error(
        (given == null ? "it holds several matrices" : "it holds no matrix " + Source.quote(given))
            + ". Give --variable one of "
            + candidates.stream().limit(20).map(Source::quote).collect(Collectors.joining(", "))
            + ".");
  }
}
