package org.boolfactor.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.boolfactor.Factorizer;
import org.boolfactor.algorithm.Plugin;
import org.boolfactor.cli.internal.session.Session;
import org.boolfactor.cli.internal.terminal.Table;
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
      Map<String, Object> lists = new LinkedHashMap<>();
      lists.put("algorithms", toMaps(factorizer.algorithms()));
      lists.put("initializers", toMaps(factorizer.initializers()));
      session.print(lists);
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

  private static List<Map<String, String>> toMaps(List<? extends Plugin> plugins) {
    return plugins.stream().map(AlgorithmsCommand::toMap).toList();
  }

  private static Map<String, String> toMap(Plugin plugin) {
    Map<String, String> json = new LinkedHashMap<>();
    json.put("name", plugin.name());
    json.put("description", plugin.description());
    return json;
  }
}
