package org.boolfactor.formats.result;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.boolfactor.backend.BackendUse;
import org.boolfactor.backend.ProblemKind;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Fit;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.matrix.Planted;
import org.boolfactor.run.Improvement;
import org.boolfactor.run.Result;
import org.boolfactor.run.RunLog;
import org.boolfactor.run.Settings;
import org.boolfactor.run.StopReason;

/** Results to write, made without a search. */
final class Samples {
  static final List<String> AWKWARD_LABELS =
      List.of(
          "=1+1",
          "'=x",
          "'plain",
          "a,b",
          "say \"hi\"",
          "two\nlines",
          "\rcr",
          " padded ",
          "",
          "twin",
          "twin",
          "#hash",
          "日本😀",
          "<script>alert(1)</script>",
          "0",
          "@me",
          "-1");

  private Samples() {}

  static Planted planted(int rows, int columns, int rank, long seed) {
    return new Planted(rows, columns, rank, 0.3, 0.05, 0.1, seed);
  }

  static ResultDocument document(int rank, long seed) {
    Planted planted = planted(9, 7, rank, seed);
    return document(planted.matrix(), planted.factors());
  }

  static ResultDocument document(Matrix x, Factors factors) {
    return ResultDocument.of(x, result(x, factors, "search", Settings.defaults()));
  }

  static Result result(Matrix x, Factors factors, String algorithm, Settings settings) {
    Fit fit = Fit.of(x, factors, settings.costs());
    RunLog log =
        new RunLog(
            algorithm,
            settings,
            4,
            9,
            Duration.ofSeconds(2),
            StopReason.STALLED,
            List.of(new Improvement(Duration.ofMillis(250), factors.rank(), fit.cost())),
            List.of(new BackendUse(ProblemKind.LEAST_SQUARES, "exact", "1", 80, 60)));
    return new Result(factors, fit, 0, false, log);
  }

  static List<String> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
