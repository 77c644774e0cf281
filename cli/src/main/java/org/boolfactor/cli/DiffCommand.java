package org.boolfactor.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.boolfactor.cli.internal.session.Session;
import org.boolfactor.cli.internal.terminal.Text;
import org.boolfactor.explain.FactorChange;
import org.boolfactor.explain.FactorChange.Status;
import org.boolfactor.explain.LabelledFactors;
import org.boolfactor.formats.internal.Fields;
import org.boolfactor.formats.internal.JsonObjects;
import org.boolfactor.formats.internal.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Two results side by side. */
@Command(
    name = "diff",
    description = "Say which factors are new, gone or changed between two saved results.",
    footer = {"  bmf diff roles-march roles-june", "  bmf diff roles-march roles-june --json"})
final class DiffCommand extends Subcommand {
  private static final int LABEL_WIDTH = 70;

  @Parameters(index = "0", paramLabel = "OLD", description = "The folder of the earlier result.")
  Path oldFolder;

  @Parameters(index = "1", paramLabel = "NEW", description = "The folder of the later result.")
  Path newFolder;

  @Override
  void run(Session session) {
    LabelledFactors older = session.readResult(oldFolder).labelled();
    LabelledFactors newer = session.readResult(newFolder).labelled();
    if (Collections.disjoint(new HashSet<>(older.columnLabels()), newer.columnLabels())) {
      session.terminal().notice("The results share no column label, so no factors can match.");
    }
    List<FactorChange> changes = FactorChange.between(older, newer);
    Map<String, Object> counts = JsonObjects.of();
    for (Status status : Status.values()) {
      counts.put(Fields.name(status), changes.stream().filter(it -> it.status() == status).count());
    }
    if (json) {
      counts.put("factors", changes.stream().map(DiffCommand::toMap).toList());
      session.print(counts);
      return;
    }
    String tally =
        counts.entrySet().stream()
            .map(count -> count.getValue() + " " + count.getKey())
            .collect(Collectors.joining(", "));
    session
        .out()
        .println(Text.printable("From %s to %s: %s.".formatted(oldFolder, newFolder, tally)));
    changes.stream()
        .filter(change -> change.status() != Status.UNCHANGED)
        .sorted(Comparator.comparing(FactorChange::status))
        .forEach(change -> print(change, session.out()));
  }

  private static void print(FactorChange change, PrintWriter out) {
    String was = change.oldName().orElse("");
    String is = change.newName().orElse("");
    boolean kept = change.status() == Status.CHANGED;
    String heading =
        kept
            ? "Changed: " + is + (is.equals(was) ? "" : ", which was " + was)
            : is.isEmpty() ? "Gone: " + was : "New: " + is;
    out.println();
    out.println(Text.printable(heading));
    print(kept ? "gains" : "has", "column", change.columns().added(), out);
    print(kept ? "loses" : "had", "column", change.columns().removed(), out);
    print(kept ? "gains" : "has", "row", change.rows().added(), out);
    print(kept ? "loses" : "had", "row", change.rows().removed(), out);
  }

  private static void print(String verb, String noun, List<String> labels, PrintWriter out) {
    if (!labels.isEmpty()) {
      out.printf(
          "  %s %s: %s%n",
          verb,
          Words.count(labels.size(), noun),
          Text.printable(Text.leading(labels, LABEL_WIDTH)));
    }
  }

  private static Map<String, Object> toMap(FactorChange change) {
    Map<String, Object> json = JsonObjects.of("status", Fields.name(change.status()));
    change.oldName().ifPresent(name -> json.put("old", name));
    change.newName().ifPresent(name -> json.put("new", name));
    json.put("addedColumns", change.columns().added());
    json.put("removedColumns", change.columns().removed());
    json.put("addedRows", change.rows().added());
    json.put("removedRows", change.rows().removed());
    return json;
  }
}
