package org.boolfactor.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.boolfactor.Factorizer;
import org.boolfactor.backend.BackendStatus;
import org.boolfactor.backend.Backends;
import org.boolfactor.formats.internal.report.Comparison;
import org.boolfactor.formats.internal.report.ComparisonFolder;
import org.boolfactor.formats.result.ResultDocument;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.matrix.Planted;
import org.boolfactor.options.internal.SettingOptions;
import org.boolfactor.run.Result;
import org.boolfactor.run.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The backends side by side. */
@Command(
    name = "compare",
    description = "Run the same job on several backends, one at a time.",
    footer = {
      "  bmf compare examples/permissions.csv --rank 3 --backends exact,cpsat --starts 4",
      "  bmf compare data.csv --rank 5 --algorithm ms-comb-ao --time 10s --repeats 3 --out comparison"
    })
final class CompareCommand extends Subcommand {
  @Option(names = "--rank", paramLabel = "R", description = "Required: the number of factors.")
  @Nullable Ranks ranks;

  @Option(
      names = "--backends",
      paramLabel = "NAME",
      split = ",",
      description = "Default: all that are available.")
  List<String> backends = new ArrayList<>();

  @Option(
      names = "--repeats",
      paramLabel = "N",
      description = "Runs of each backend, on successive seeds (default: 1).")
  int repeats = 1;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write compare.csv and compare.html there.")
  @Nullable Path folder;

  @Mixin SettingOptions.Method method;
  @Mixin SettingOptions.Resources resources;
  @Mixin SettingOptions.Work work;
  @Mixin SettingOptions.Model model;
  @Mixin SettingOptions.Costs costs;
  @Mixin InputOptions input;

  @Override
  void run(Session session) {
    if (!(ranks instanceof Ranks.Fixed fixed)) {
      throw new IllegalArgumentException("A comparison is at one rank: give --rank a number.");
    }
    refuse(repeats < 1, repeats + " repeats are too few: give --repeats 1 or more.");
    Settings settings = session.settings(method, resources, work, model, costs);
    if (folder != null) {
      ComparisonFolder.checkWritable(folder);
    }
    Factorizer factorizer = Plugins.load(settings);
    List<String> names = names(factorizer.backends());
    Matrix x = input.read(session).matrix();

    List<Comparison.Row> rows = new ArrayList<>();
    for (String name : names) {
      if (!session.interruption().isRequested()) {
        rows.add(runs(session, factorizer, x, fixed.rank(), settings.withBackend(name)));
      }
    }

    Comparison comparison = new Comparison(input.name(), rows);
    if (json) {
      session.print(Map.of("runs", rows.stream().flatMap(row -> toMaps(row, x)).toList()));
    } else {
      session.out().println(Summary.headline(input.name(), x));
      session.out().println();
      Table table = new Table("lrrrrrrl");
      comparison.toTable().forEach(cells -> table.row(cells.toArray(String[]::new)));
      table.print(session.out());
    }
    if (folder != null) {
      ComparisonFolder.write(folder, comparison);
      session.terminal().notice("Saved in " + folder + ".");
    }
  }

  private List<String> names(Backends installed) {
    if (backends.isEmpty()) {
      return installed.statuses().stream()
          .filter(BackendStatus::available)
          .map(BackendStatus::name)
          .toList();
    }
    List<String> known =
        Stream.concat(Stream.of(Backends.AUTO), installed.names().stream()).toList();
    for (String name : backends) {
      refuse(
          !known.contains(name),
          "There is no backend '" + name + "': choose from " + String.join(", ", known) + ".");
    }
    return backends.stream().distinct().toList();
  }

  /** Repeats the job on one backend, up to its first failure. */
  private Comparison.Row runs(
      Session session, Factorizer factorizer, Matrix x, int rank, Settings settings) {
    List<Result> results = new ArrayList<>();
    try {
      warmUp(session, factorizer, settings);
      while (results.size() < repeats && !session.interruption().isRequested()) {
        Settings own = settings.withSeed(settings.seed() + results.size());
        session.terminal().notice("Running " + own.backend() + " with seed " + own.seed() + ".");
        results.add(
            session
                .supervisor(own, unsaved -> {})
                .run(
                    monitor -> factorizer.withMonitor(monitor).factorize(x, rank, own),
                    best -> best));
      }
      return new Comparison.Row(settings.backend(), results, Optional.empty());
    } catch (RuntimeException | LinkageError e) {
      if (debug) {
        e.printStackTrace(session.terminal().err());
      }
      return new Comparison.Row(
          settings.backend(), results, Optional.of(ExitStatus.of(e).message()));
    }
  }

  /** Runs a toy job, so that the first backend is not charged for loading the classes of all. */
  private static void warmUp(Session session, Factorizer factorizer, Settings settings) {
    Matrix toy = new Planted(12, 10, 3, 0.4, 0.1, 0, 1).matrix();
    Settings brief = settings.withStarts(2).withTime(Duration.ofSeconds(1));
    session
        .supervisor(brief, unsaved -> {})
        .run(monitor -> factorizer.withMonitor(monitor).factorize(toy, 2, brief), best -> best);
  }

  private static Stream<Map<String, Object>> toMaps(Comparison.Row row, Matrix x) {
    return Stream.concat(
        row.results().stream().map(result -> ResultDocument.of(x, result).toMap()),
        row.failure().stream()
            .map(reason -> new TreeMap<>(Map.of("backend", row.backend(), "reason", reason))));
  }
}
