package org.boolfactor.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boolfactor.explain.Attributes;
import org.boolfactor.formats.internal.Words;
import org.boolfactor.formats.read.MatrixFiles;
import org.boolfactor.formats.read.ReadOptions;
import org.boolfactor.formats.read.Reading;
import org.boolfactor.formats.read.RowAttributes;

/**
 * Where the attributes of the rows come from: a table of their own, or else fields of the input.
 *
 * @param given the name of a file, or the names of fields joined by commas
 */
record AttributeSource(String given) {
  private static final int LABEL_WIDTH = 40;

  /** A name that is written like a file's is taken for one, so that a typing error is named. */
  Optional<Path> file() {
    try {
      Path path = Path.of(given);
      boolean isFile =
          (Files.exists(path) && !Files.isDirectory(path))
              || given.matches("(?i).*\\.(csv|tsv|txt|xlsx|gz|zip)");
      return isFile ? Optional.of(path) : Optional.empty();
    } catch (InvalidPathException notAFile) {
      return Optional.empty();
    }
  }

  /** Reads the input with the attributes of its rows. */
  Dataset read(InputOptions input, Session session) {
    Optional<RowAttributes> ofFile =
        file().map(file -> MatrixFiles.readAttributes(file, ReadOptions.defaults()));
    if (ofFile.isEmpty()) {
      input.describeBy(List.of(given.split("\\s*,\\s*", -1)));
    }
    Reading reading = input.read(session);
    Attributes attributes =
        joined(
            ofFile.orElse(reading.attributes()), reading.matrix().rowLabels(), session.terminal());
    return new Dataset(input.name(), reading, reading.matrix(), Optional.of(attributes));
  }

  private Attributes joined(RowAttributes table, List<String> rows, Terminal terminal) {
    List<String> names = table.names();
    Subcommand.refuse(
        names.isEmpty(),
        "--describe-by %s gives no attributes: give a table of row labels and further fields, or fields of the input."
            .formatted(given));
    List<String> strangers = rows.stream().filter(row -> !table.byRow().containsKey(row)).toList();
    String examples = Text.leading(strangers, LABEL_WIDTH);
    Subcommand.refuse(
        strangers.size() == rows.size(),
        "--describe-by %s names none of the matrix's rows (%s): put their labels in its first field."
            .formatted(given, examples));
    if (!strangers.isEmpty()) {
      terminal.notice(
          "%s has no attributes for %s, which therefore fit no description: %s."
              .formatted(given, Words.count(strangers.size(), "row"), examples));
    }
    List<String> unknown = Collections.nCopies(names.size(), "");
    List<List<String>> records =
        rows.stream().map(row -> table.byRow().getOrDefault(row, unknown)).toList();
    Map<String, List<String>> fields = new LinkedHashMap<>();
    for (String name : names) {
      int field = fields.size();
      Subcommand.refuse(
          fields.containsKey(name),
          "--describe-by %s has two fields called '%s': rename one.".formatted(given, name));
      fields.put(name, records.stream().map(record -> record.get(field)).toList());
    }
    return new Attributes(fields);
  }
}
