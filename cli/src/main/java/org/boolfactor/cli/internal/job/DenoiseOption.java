package org.boolfactor.cli.internal.job;

import static org.boolfactor.cli.internal.session.Refusal.refuse;

import java.nio.file.Path;
import org.boolfactor.formats.result.MatrixWriter;
import org.boolfactor.run.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the matrix without its noise goes, for the commands that can sample. */
public final class DenoiseOption {
  @Option(
      names = "--denoise",
      paramLabel = "FILE",
      description = "With --uncertainty, write the most probable matrix without its noise.")
  @Nullable Path file;

  public void check(Targets targets, Settings settings) {
    targets.add("--denoise", file);
    if (file != null) {
      refuse(!settings.uncertainty(), "--denoise needs probabilities: give --uncertainty too.");
      refuse(
          file.toString().matches("(?i).*\\.(pairs|dat)(\\.gz)?"),
          "Pairs and transactions cannot hold a row of zeros, which denoising may leave: write .csv or .mtx.");
      MatrixWriter.checkWritable(file);
    }
  }
}
