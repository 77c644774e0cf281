package org.boolfactor.cli;

import java.util.List;
import java.util.Map;
import org.boolfactor.Factorizer;
import org.boolfactor.algorithm.Plugin;
import org.boolfactor.cli.internal.session.Session;
import org.boolfactor.cli.internal.terminal.Table;
import org.boolfactor.formats.internal.JsonObjects;
import picocli.CommandLine.Command;

/** The list of algorithms, and of the initializers that they can start from. */
@Command(
    name = "algorithms",
    description = "List the names that --algorithm and --init take.",
    footer = {"  bmf algorithms", "  bmf algorithms --json"})
final class AlgorithmsCommand extends Subcommand {
  @Override
  void run(Session session) {
    Factorizer factorizer = Plugins.load();
    if (json) {
      session.print(
          JsonObjects.of(
              "algorithms",
              toMaps(factorizer.algorithms()),
              "initializers",
              toMaps(factorizer.initializers())));
      return;
    }
    table("Algorithm", factorizer.algorithms()).print(session.out());
    session.out().println();
    table("Initializer", factorizer.initializers()).print(session.out());
  }

  private static Table table(String kind, List<? extends Plugin> plugins) {
    Table table = new Table("ll").row(kind, "Description");
    plugins.forEach(plugin -> table.row(plugin.name(), plugin.description()));
    return table;
  }

  private static List<Map<String, Object>> toMaps(List<? extends Plugin> plugins) {
    return plugins.stream()
        .map(plugin -> JsonObjects.of("name", plugin.name(), "description", plugin.description()))
        .toList();
  }
}
