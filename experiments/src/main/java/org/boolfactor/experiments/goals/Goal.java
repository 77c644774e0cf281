package org.boolfactor.experiments.goals;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.boolfactor.Factorizer;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.run.Result;
import org.boolfactor.run.Settings;

/**
 * A job on a public matrix, with the figure that its result should not exceed.
 *
 * @param file the matrix's place in the data folder
 * @param variant what sets this job apart from others on the same matrix, as options of bmf
 * @param job runs it
 * @param score reads our figure off a result
 * @param figure the figure to reach
 * @param seconds how long its authors took to reach it, if we know
 */
record Goal(
    String file,
    String variant,
    Job job,
    ToDoubleFunction<Result> score,
    double figure,
    Optional<Double> seconds) {
  Goal(String file, String variant, Job job, ToDoubleFunction<Result> score, double figure) {
    this(file, variant, job, score, figure, Optional.empty());
  }

  /** A call of the factorizer. */
  interface Job {
    Result run(Factorizer factorizer, Matrix x, Settings settings);
  }

  /** Returns the matrix's name: that of its file, without folder and extension. */
  String data() {
    return file.substring(file.indexOf('/') + 1, file.lastIndexOf('.'));
  }

  boolean isMetBy(Result result) {
    return score.applyAsDouble(result) <= figure;
  }
}
