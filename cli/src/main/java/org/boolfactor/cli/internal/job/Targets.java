package org.boolfactor.cli.internal.job;

import static org.boolfactor.cli.internal.session.Refusal.refuse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.boolfactor.formats.internal.Content;
import org.boolfactor.formats.internal.result.FileNames;
import org.jspecify.annotations.Nullable;

/** The single files that a command is to write. None may replace an input, a result or another. */
public final class Targets {
  private final InputOptions input;
  private final @Nullable Path resultFolder;
  private final List<Path> taken = new ArrayList<>();

  public Targets(InputOptions input, @Nullable Path resultFolder, List<Path> otherInputs) {
    taken.addAll(otherInputs);
    this.input = input;
    this.resultFolder = resultFolder;
  }

  /** Protects a further file that the command reads. */
  void keep(Path file) {
    taken.add(file);
  }

  /** Fails now if an option's file, where one is given, may not or cannot be written. */
  void add(String option, @Nullable Path file) {
    if (file == null) {
      return;
    }
    input.checkIsNot(file);
    String remedy = ": give " + option + " another name, so that it is kept.";
    refuse(
        taken.stream().anyMatch(other -> isSamePlace(other, file)),
        file + " is named by another option too" + remedy);
    refuse(
        Files.isDirectory(file) || (resultFolder != null && isSamePlace(file, resultFolder)),
        file + " is a folder: give " + option + " the name of a file.");
    Path folder = Objects.requireNonNull(file.toAbsolutePath().normalize().getParent());
    boolean inResult =
        Files.exists(folder.resolve("result.json"))
            || (resultFolder != null && isSamePlace(folder, resultFolder));
    refuse(
        inResult && FileNames.isReserved(String.valueOf(file.getFileName())),
        file + " belongs to a result" + remedy);
    Content.checkCanCreateIn(folder);
    taken.add(file);
  }

  private static boolean isSamePlace(Path one, Path other) {
    return OutputOptions.isSame(
        one.toAbsolutePath().normalize(), other.toAbsolutePath().normalize());
  }
}
