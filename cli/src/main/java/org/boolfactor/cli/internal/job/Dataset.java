package org.boolfactor.cli.internal.job;

import java.io.PrintWriter;
import java.util.Optional;
import org.boolfactor.cli.internal.summary.Summary;
import org.boolfactor.explain.Attributes;
import org.boolfactor.formats.read.Reading;
import org.boolfactor.matrix.Matrix;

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
}
