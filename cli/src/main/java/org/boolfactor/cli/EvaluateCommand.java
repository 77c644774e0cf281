package org.boolfactor.cli;

import java.nio.file.Path;
import java.util.Map;
import org.boolfactor.formats.internal.Words;
import org.boolfactor.formats.result.ResultSummary;
import org.boolfactor.formats.result.SavedResult;
import org.boolfactor.matrix.ErrorCosts;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Fit;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.options.internal.SettingOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The recount. */
@Command(
    name = "evaluate",
    description = "Recount a saved result against a matrix.",
    footer = {
      "  bmf evaluate examples/permissions.csv roles",
      "  bmf evaluate next-year.csv roles --json"
    })
final class EvaluateCommand extends Subcommand {
  @Parameters(
      index = "1",
      paramLabel = "DIR",
      description = "A folder with W.csv and H.csv. Its costs are the default.")
  Path folder;

  @Mixin SettingOptions.Costs costs;
  @Mixin InputOptions input;

  @Override
  void run(Session session) {
    SavedResult saved = session.readResult(folder);
    ErrorCosts prices = costs.over(saved.costs());
    Matrix x = input.read(session).matrix();
    Factors factors = saved.factorsFor(x);
    Fit fit = Fit.of(x, factors, prices);

    saved.recordedError().stream()
        .filter(recorded -> Math.abs(recorded - fit.error()) > 1e-9 * Math.max(1, recorded))
        .forEach(
            recorded ->
                session
                    .terminal()
                    .notice(
                        "The result records an error of "
                            + Words.number(recorded)
                            + ", so the matrix or the factors differ from those of its run, or that run had --holdout."));
    if (json) {
      Map<String, Object> recount = Summary.counts(x);
      recount.putAll(ResultSummary.fit(factors.rank(), fit));
      session.print(recount);
    } else {
      new Summary(session.out(), input.name(), x).fit(factors.rank(), fit, prices).factors(factors);
    }
  }
}
