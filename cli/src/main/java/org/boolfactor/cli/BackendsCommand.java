package org.boolfactor.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.boolfactor.backend.BackendStatus;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

/** The list of solvers. */
@Command(
    name = "backends",
    description = "List the backends, and say why one is unavailable.",
    footer = {"  bmf backends", "  bmf backends --json"})
final class BackendsCommand extends Subcommand {
  @Override
  void run(Session session) {
    List<BackendStatus> statuses = Plugins.load().backends().statuses();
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
