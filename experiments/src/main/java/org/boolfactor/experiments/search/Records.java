package org.boolfactor.experiments.search;

import java.nio.file.Path;
import java.util.List;
import org.boolfactor.Factorizer;
import org.boolfactor.experiments.data.DataFolder;
import org.boolfactor.experiments.data.Listing;
import org.boolfactor.experiments.harness.Experiment;
import org.boolfactor.experiments.harness.Table;
import org.boolfactor.formats.result.ResultFolder;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Fit;
import org.boolfactor.matrix.Matrix;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Recounts the saved factors that beat a published error. */
@Command(name = "records", description = "The errors of the factors in records/, recounted.")
public final class Records extends Experiment {
  @Mixin private DataFolder data;

  @Option(names = "--records", paramLabel = "DIR", description = "Default: records.")
  private Path records = Path.of("records");

  @Override
  protected Table measure(Factorizer factorizer) {
    Table table = new Table("Records", "folder", "matrix", "rank", "error", "best published");
    for (List<String> fields : Listing.read("records.txt")) {
      Matrix x = data.read(fields.get(1));
      Factors factors = ResultFolder.read(records.resolve(fields.get(0))).factorsFor(x);
      record(
          table,
          fields.get(0),
          fields.get(1),
          factors.rank(),
          Fit.of(x, factors).error(),
          fields.get(2));
    }
    return table;
  }
}
