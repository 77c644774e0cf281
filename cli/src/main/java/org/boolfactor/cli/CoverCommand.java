package org.boolfactor.cli;

import java.util.function.Function;
import org.boolfactor.Factorizer;
import org.boolfactor.formats.read.Reading;
import org.boolfactor.formats.result.ResultDocument;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.options.internal.SettingOptions;
import org.boolfactor.run.Result;
import org.boolfactor.run.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The exact cover. */
@Command(
    name = "cover",
    description = "Find the fewest factors that give a matrix exactly.",
    footer = {
      "  bmf cover examples/permissions.csv",
      "  bmf cover user-permission-pairs.txt --time 1m --out roles"
    })
final class CoverCommand extends Subcommand {
  @Mixin SettingOptions.Backend backend;
  @Mixin SettingOptions.Resources resources;
  @Mixin SettingOptions.Work work;
  @Mixin OutputOptions output;
  @Mixin InputOptions input;

  @Override
  void run(Session session) {
    Settings settings = session.settings(backend, resources, work);
    output.check(input, true);
    Factorizer factorizer = Plugins.load(settings);
    Reading reading = input.read(session);
    Matrix x = reading.matrix();
    Function<Result, ResultDocument> documents = output.documents(input, reading, x);

    Result result =
        session
            .supervisor(settings, output.checkpoints(documents))
            .run(monitor -> factorizer.withMonitor(monitor).cover(x, settings), best -> best);

    ResultDocument document = documents.apply(result);
    if (json) {
      session.print(document.toMap());
    } else {
      new Summary(session.out(), input.name(), x)
          .cover(result)
          .factors(result.factors())
          .ending(result.log());
    }
    output.save(session, document, x, result.factors());
  }
}
