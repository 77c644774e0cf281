package org.boolfactor.cli;

import java.nio.file.Path;
import java.util.Set;
import java.util.function.Function;
import org.boolfactor.Factorizer;
import org.boolfactor.formats.read.Format;
import org.boolfactor.formats.read.ReadOptions;
import org.boolfactor.formats.read.Reading;
import org.boolfactor.formats.result.ResultDocument;
import org.boolfactor.formats.result.SavedResult;
import org.boolfactor.matrix.ColumnMatch;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.options.internal.SettingOptions;
import org.boolfactor.run.Result;
import org.boolfactor.run.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** New rows in old factors. */
@Command(
    name = "apply",
    description = "Express new rows in a saved result's factors.",
    footer = {
      "  bmf apply newcomers.csv roles",
      "  bmf apply newcomers.csv roles --no-false-positives --out their-roles"
    })
final class ApplyCommand extends Subcommand {
  private static final int LABEL_WIDTH = 60;

  @Parameters(
      index = "1",
      paramLabel = "DIR",
      description = "The saved result. Its costs are the default.")
  Path folder;

  @Mixin SettingOptions.Backend backend;
  @Mixin SettingOptions.Resources resources;
  @Mixin SettingOptions.Model model;
  @Mixin SettingOptions.Costs costs;
  @Mixin OutputOptions output;
  @Mixin InputOptions input;

  @Override
  void run(Session session) {
    refuse(
        output.folder != null && OutputOptions.isSame(output.folder, folder),
        "--out would replace the result in " + folder + ": give another folder.");
    output.check(input, false);
    SavedResult saved = session.readResult(folder);
    Settings settings =
        session.settings(backend, resources, model).withCosts(costs.over(saved.costs()));
    Factorizer factorizer = Plugins.load(settings);
    Reading reading = input.read(session);
    Matrix x = matched(reading, saved, session.terminal());
    Function<Result, ResultDocument> documents = output.documents(input, reading, x);

    Result result =
        session
            .supervisor(settings, output.checkpoints(documents))
            .run(
                monitor ->
                    factorizer
                        .withMonitor(monitor)
                        .apply(x, saved.factors().columnSets(), settings),
                best -> best);

    ResultDocument document = documents.apply(result);
    if (json) {
      session.print(document.toMap());
    } else {
      new Summary(session.out(), input.name(), x)
          .fit(result)
          .factors(result.factors())
          .ending(result.log());
    }
    output.save(session, document, x, result.factors());
  }

  private Matrix matched(Reading reading, SavedResult saved, Terminal terminal) {
    boolean listsOnes =
        Set.of(Format.PAIRS, Format.TRANSACTIONS, Format.LABELLED_TRANSACTIONS)
            .contains(reading.format());
    ColumnMatch.Absent inTable =
        input.reading.isOneHot() ? ColumnMatch.Absent.BY_CATEGORY : ColumnMatch.Absent.MISSING;
    ColumnMatch match =
        ColumnMatch.of(
            reading.matrix(), saved.columnLabels(), listsOnes ? ColumnMatch.Absent.ZERO : inTable);
    if (!match.unknown().isEmpty()) {
      terminal.notice(
          "Left out, as the result has no such columns: "
              + Text.leading(match.unknown(), LABEL_WIDTH)
              + ".");
    }
    if (!match.absent().isEmpty() && !listsOnes) {
      terminal.notice(
          "Taken as missing, as the new rows have no such columns: "
              + Text.leading(match.absent(), LABEL_WIDTH)
              + ".");
    }
    if (input.reading.scale() != ReadOptions.Scale.NONE) {
      terminal.notice("Each column was scaled by its maximum in the new rows, not in the old.");
    }
    return match.rows();
  }
}
