package org.boolfactor.cli;

import java.nio.file.Path;
import java.util.Map;
import org.boolfactor.cli.internal.session.Session;
import org.boolfactor.cli.internal.summary.Summary;
import org.boolfactor.formats.internal.Words;
import org.boolfactor.formats.result.MatrixWriter;
import org.boolfactor.formats.result.ResultSummary;
import org.boolfactor.matrix.Fit;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.matrix.Planted;
import org.boolfactor.run.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Test data with known factors. */
@Command(
    name = "generate",
    description = "Write a random matrix with planted factors.",
    footer = {
      "  bmf generate --rows 500 --columns 200 --rank 8 --noise 0.05 --out planted.csv",
      "  bmf generate --rows 200000 --columns 36000 --rank 50 --density 0.001 --out big.mtx.gz"
    })
final class GenerateCommand extends Subcommand {
  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "Required. It ends in .csv, .tsv, .txt, .mtx, .npy, .mat, .pairs or .dat, and then in .gz if you like.")
  @Nullable Path file;

  @Option(names = "--rows", paramLabel = "M", description = "Default: ${DEFAULT-VALUE}.")
  int rows = 100;

  @Option(names = "--columns", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  int columns = 50;

  @Option(names = "--rank", paramLabel = "R", description = "Default: ${DEFAULT-VALUE}.")
  int rank = 5;

  @Option(
      names = "--density",
      paramLabel = "SHARE",
      description = "The share of ones before noise (default: ${DEFAULT-VALUE}).")
  double density = 0.3;

  @Option(
      names = "--noise",
      paramLabel = "SHARE",
      description = "The share of cells that are flipped (default: 0).")
  double noise;

  @Option(
      names = "--missing",
      paramLabel = "SHARE",
      description = "The share of cells that are hidden (default: 0).")
  double missing;

  @Option(names = "--seed", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  long seed = Settings.defaults().seed();

  @Override
  void run(Session session) {
    if (file == null) {
      throw new IllegalArgumentException("No file was named: add --out FILE.");
    }
    Planted planted = new Planted(rows, columns, rank, density, noise, missing, seed);
    MatrixWriter.checkWritable(file);
    Matrix x = planted.matrix();
    MatrixWriter.write(file, x);
    Fit fit = Fit.of(x, planted.factors());
    if (json) {
      Map<String, Object> facts = Summary.counts(x);
      facts.putAll(ResultSummary.fit(rank, fit));
      facts.put("seed", seed);
      session.print(facts);
    } else {
      session.out().println(Summary.headline(file.toString(), x));
      session
          .out()
          .printf(
              "The planted factors have rank %s and error %s.%n", rank, Words.number(fit.error()));
    }
  }
}
