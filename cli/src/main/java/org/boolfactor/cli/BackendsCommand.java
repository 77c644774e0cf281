package org.boolfactor.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.boolfactor.backend.BackendStatus;
import org.boolfactor.backend.Backends;
import org.boolfactor.cli.internal.session.Session;
import org.boolfactor.cli.internal.terminal.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The list of solvers. */
@Command(
    name = "backends",
    description = "List the backends, and say why one is unavailable.",
    footer = {"  bmf backends", "  bmf backends --check --config solvers.toml --json"})
final class BackendsCommand extends Subcommand {
  @Option(
      names = "--check",
      description =
          "Start each solver as a run would, with the config's parameters. This may take a licence session.")
  boolean check;

  @Override
  void run(Session session) {
    Backends backends = Plugins.load().backends();
    List<BackendStatus> statuses =
        check ? backends.check(session.backendParameters()) : backends.statuses();
    if (json) {
      session.print(Map.of("backends", statuses.stream().map(BackendsCommand::toMap).toList()));
      return;
    }
    Table table = new Table("lll").row("Backend", "Version", "Status");
    for (BackendStatus status : statuses) {
      table.row(
          status.name(),
          status.version().orElse("-"),
          status.reason().map(reason -> "unavailable: " + reason).orElse("available"));
    }
    table.print(session.out());
    if (!check) {
      session.terminal().notice("No licence was tried: --check does that.");
    }
  }

  private static Map<String, @Nullable Object> toMap(BackendStatus status) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("name", status.name());
    json.put("available", status.available());
    json.put("version", status.version().orElse(null));
    json.put("reason", status.reason().orElse(null));
    return json;
  }
}
