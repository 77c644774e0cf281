package org.boolfactor.cli.internal.job;

import java.nio.file.Path;
import org.boolfactor.cli.internal.terminal.Terminal;
import org.boolfactor.formats.internal.Words;
import org.boolfactor.formats.internal.write.MatrixContent;
import org.boolfactor.formats.result.MatrixWriter;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.run.Prediction;
import org.boolfactor.run.Result;
import org.jspecify.annotations.Nullable;

/**
 * The matrices that a result predicts.
 *
 * @param data the input, with no cell hidden
 * @param completed where it goes with its missing cells filled
 * @param denoised where it goes without its noise
 */
record PredictedFiles(Dataset data, @Nullable Path completed, @Nullable Path denoised) {
  /** Fails now if a file's format cannot hold what may be predicted. */
  static PredictedFiles checked(Dataset data, @Nullable Path completed, @Nullable Path denoised) {
    Matrix x = data.matrix();
    if (completed != null) {
      MatrixContent.checkCompletable(completed, x);
    }
    if (denoised != null) {
      MatrixContent.checkCompletable(denoised, Matrix.builder().build(x.rows(), x.columns()));
    }
    return new PredictedFiles(data, completed, denoised);
  }

  /** Writes the files, and says where they or a score on hidden cells rest on base rates. */
  void write(Matrix searched, Result result, boolean scored, Terminal terminal) {
    if (completed == null && denoised == null && !scored) {
      return;
    }
    Prediction prediction = Prediction.of(searched, result);
    prediction.notice().ifPresent(terminal::notice);
    String corner = data.reading().corner();
    if (completed != null) {
      MatrixWriter.write(completed, prediction.completed(data.matrix()), corner);
      terminal.notice(
          "Filled %s in %s."
              .formatted(Words.count(data.matrix().missing(), "missing cell"), completed));
    }
    if (denoised != null) {
      MatrixWriter.write(denoised, prediction.denoised(), corner);
      terminal.notice(
          "Wrote %s to %s."
              .formatted(
                  result.uncertainty().isPresent()
                      ? "the most probable matrix without its noise"
                      : "the product of the factors, for lack of probabilities,",
                  denoised));
    }
  }
}
