package org.boolfactor.cli.internal.job;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import org.boolfactor.RuleCheck;
import org.boolfactor.cli.internal.summary.Summary;
import org.boolfactor.explain.Attributes;
import org.boolfactor.explain.Description;
import org.boolfactor.explain.Exceptions;
import org.boolfactor.explain.LabelledFactors;
import org.boolfactor.formats.read.Reading;
import org.boolfactor.formats.result.Findings;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.uncertainty.Uncertainty;

/**
 * What a command works on.
 *
 * @param name what the user calls it
 * @param reading how it was read
 * @param matrix the matrix as read, or its rows over the columns of a saved result
 * @param attributes those of its rows, if the factors are to be described
 */
public record Dataset(
    String name, Reading reading, Matrix matrix, Optional<Attributes> attributes) {
  public Dataset withMatrix(Matrix sameRows) {
    return new Dataset(name, reading, sameRows, attributes);
  }

  /** Begins the summary of a result of this matrix. */
  public Summary summary(PrintWriter out) {
    return new Summary(out, name, matrix, reading.warnings());
  }

  /** Returns what there is to act on in factors of this matrix, with at most so many exceptions. */
  public Findings findings(
      LabelledFactors labelled, Optional<Uncertainty> uncertainty, RuleCheck check, int most) {
    return new Findings(
        labelled,
        Exceptions.of(matrix, labelled.factors(), uncertainty, most),
        attributes.map(it -> Description.ofEach(labelled.factors(), it)).orElse(List.of()),
        check.conflicts());
  }
}
