package org.boolfactor.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.boolfactor.Factorizer;
import org.boolfactor.formats.read.Reading;
import org.boolfactor.formats.result.ResultDocument;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.options.internal.SettingOptions;
import org.boolfactor.run.Algorithm;
import org.boolfactor.run.Holdout;
import org.boolfactor.run.HoldoutScore;
import org.boolfactor.run.Initialization;
import org.boolfactor.run.RankCurve;
import org.boolfactor.run.Result;
import org.boolfactor.run.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The main job. */
@Command(
    name = "factorize",
    description = "Find the factors that explain a matrix best.",
    footer = {
      "  bmf factorize examples/permissions.csv --rank 3",
      "  bmf factorize survey.xlsx --one-hot --rank auto --out result",
      "  bmf factorize data.csv --rank 5 --algorithm ms-comb-ao --backend cpsat --time 30s",
      "  bmf factorize data.csv --rank 2 --prove --time 1m --json"
    })
final class FactorizeCommand extends Subcommand {
  private static final double MANY_HIDDEN_CELLS = 10_000_000;

  @Option(
      names = "--rank",
      paramLabel = "R",
      description =
          "Required: the number of factors, auto to have it chosen, or a range such as 2..12.")
  @Nullable Ranks ranks;

  @Option(names = "--prove", description = "After the search, seek a certified lower bound.")
  boolean prove;

  @Option(
      names = "--holdout",
      paramLabel = "SHARE",
      description = "Hide this share of the known cells, and report the accuracy on them.")
  @Nullable Double holdoutShare;

  @Option(names = "--start", paramLabel = "DIR", description = "Go on from a saved result.")
  @Nullable Path start;

  @Mixin SettingOptions.Method method;
  @Mixin SettingOptions.Backend backend;
  @Mixin SettingOptions.Resources resources;
  @Mixin SettingOptions.Work work;
  @Mixin SettingOptions.Model model;
  @Mixin SettingOptions.Costs costs;
  @Mixin OutputOptions output;
  @Mixin InputOptions input;

  @Override
  void run(Session session) {
    Ranks wanted = checkedRanks();
    Settings plain =
        session.settings(method, backend, resources, work, model, costs).withProve(prove);
    output.check(input, false);
    Factorizer factorizer = Plugins.load(plain);
    Reading reading = input.read(session);
    Settings settings =
        start == null
            ? plain
            : plain.withStart(session.readResult(start).factorsFor(reading.matrix()));
    double cells = (double) reading.matrix().rows() * reading.matrix().columns();
    if (holdoutShare != null && holdoutShare * cells > MANY_HIDDEN_CELLS) {
      session
          .terminal()
          .notice("Hiding zeros makes the matrix dense and slow: a smaller --holdout helps.");
    }
    Optional<Holdout> holdout =
        Optional.ofNullable(holdoutShare)
            .map(share -> Holdout.of(reading.matrix(), share, settings.seed()));
    Matrix x = holdout.map(Holdout::visible).orElse(reading.matrix());
    Function<Result, ResultDocument> documents = output.documents(input, reading, x);

    RankCurve found =
        session
            .supervisor(settings, output.checkpoints(documents))
            .run(
                monitor -> search(factorizer.withMonitor(monitor), x, wanted, settings),
                FactorizeCommand::withoutCurve);

    Result result = found.best();
    Optional<HoldoutScore> score = holdout.map(hidden -> hidden.score(result.factors()));
    ResultDocument document = documents.apply(result).withRankCurve(found);
    document = score.map(document::withHoldout).orElse(document);
    if (json) {
      session.print(document.toMap());
    } else {
      Summary summary = new Summary(session.out(), input.name(), x);
      if (!found.points().isEmpty()) {
        summary.curve(
            found,
            wanted instanceof Ranks.Range range ? range.to() : Math.min(x.rows(), x.columns()));
      }
      summary.fit(result);
      score.ifPresent(summary::holdout);
      summary.factors(result.factors()).ending(result.log());
    }
    output.save(session, document, reading.matrix(), result.factors());
  }

  private Ranks checkedRanks() {
    if (ranks == null) {
      throw new IllegalArgumentException(
          "No rank was given: add --rank with a number, or --rank auto to have it chosen.");
    }
    refuse(
        !(ranks instanceof Ranks.Fixed) && start != null,
        "--start is for one rank: give --rank a number.");
    refuse(
        start != null && holdoutShare != null,
        "The result of --start has seen the cells that --holdout would hide: give one of them.");
    refuse(
        start != null
            && method.applyTo(Settings.defaults()).algorithm() == Algorithm.AO
            && method.applyTo(Settings.defaults()).initialization() != Initialization.ALTERNATE,
        "The algorithm ao has one start: give --init or --start, not both.");
    return ranks;
  }

  private static RankCurve search(Factorizer factorizer, Matrix x, Ranks ranks, Settings settings) {
    if (ranks instanceof Ranks.Fixed fixed) {
      return withoutCurve(factorizer.factorize(x, fixed.rank(), settings));
    }
    if (ranks instanceof Ranks.Range range) {
      return factorizer.rankCurve(x, range.from(), range.to(), settings);
    }
    return factorizer.chooseRank(x, settings);
  }

  private static RankCurve withoutCurve(Result result) {
    return new RankCurve(List.of(), result);
  }
}
