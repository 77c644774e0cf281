package org.boolfactor.formats.result;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boolfactor.RuleCheck;
import org.boolfactor.explain.Description;
import org.boolfactor.explain.Exceptions;
import org.boolfactor.explain.LabelledFactors;

/**
 * What there is to act on in factors of a matrix.
 *
 * @param factors the factors, with the matrix's labels
 * @param exceptions where they disagree with the matrix
 * @param descriptions one for each factor; an empty list if the rows have no attributes
 * @param conflicts the rows that end up with a set of columns that should be apart
 */
public record Findings(
    LabelledFactors factors,
    Exceptions exceptions,
    List<Optional<Description>> descriptions,
    List<RuleCheck.Conflict> conflicts) {
  /** Copies the lists. */
  public Findings {
    descriptions = List.copyOf(descriptions);
    conflicts = List.copyOf(conflicts);
  }

  /** Returns the JSON's keys in their order, in a new map that may be added to. */
  public Map<String, Object> toMap() {
    return FindingsJson.of(this);
  }

  /** Writes what exceptions.csv holds to a file, whole or not at all. */
  public void writeExceptions(Path file) {
    FindingsCsv.exceptions(this).replace(file);
  }

  /** Writes what misfits.csv holds to a file, whole or not at all. */
  public void writeMisfits(Path file) {
    FindingsCsv.misfits(this).replace(file);
  }
}
