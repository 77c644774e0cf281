package org.boolfactor.cli.internal.job;

import static org.boolfactor.cli.internal.session.Refusal.refuse;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.boolfactor.cli.internal.session.Session;
import org.boolfactor.cli.internal.terminal.Terminal;
import org.boolfactor.explain.Exceptions;
import org.boolfactor.formats.internal.Words;
import org.boolfactor.formats.read.Reading;
import org.boolfactor.formats.result.Findings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What to find out about factors, and the single files that it goes to. */
public final class FindingOptions {
  /** How many exceptions are listed if no file is to have them. */
  private static final int SHOWN_EXCEPTIONS = 10;

  /** How many are listed after an interruption, to leave time for the report. */
  private static final int HURRIED_EXCEPTIONS = 5_000;

  @Option(
      names = "--describe-by",
      paramLabel = "FILE",
      description =
          "Describe each factor by attributes of the rows: a table of them, or fields of the input such as dept,site.")
  @Nullable String describeBy;

  @Option(
      names = "--misfits",
      paramLabel = "FILE",
      description = "List the rows that do not fit a factor's description.")
  @Nullable Path misfits;

  @Option(
      names = "--exceptions",
      paramLabel = "FILE",
      description = "List the cells that the factors get wrong, most surprising first.")
  @Nullable Path exceptions;

  @Option(
      names = "--max-exceptions",
      paramLabel = "N",
      description = "List no more exceptions than this (default: ${DEFAULT-VALUE}).")
  int limit = Exceptions.DEFAULT_LIMIT;

  /** Fails now on whatever would keep the findings from being saved. */
  public void check(Targets targets) {
    refuse(limit < 1, "--max-exceptions " + limit + " is too small: give 1 or more.");
    refuse(
        misfits != null && describeBy == null,
        "--misfits needs descriptions: give --describe-by too.");
    source().flatMap(AttributeSource::file).ifPresent(targets::keep);
    targets.add("--exceptions", exceptions);
    targets.add("--misfits", misfits);
    files()
        .forEach(
            file ->
                refuse(
                    !file.toString().toLowerCase(Locale.ROOT).endsWith(".csv"),
                    "The list for " + file + " is written as CSV: give a name that ends in .csv."));
  }

  public Dataset read(InputOptions input, Session session) {
    if (describeBy != null) {
      return new AttributeSource(describeBy).read(input, session);
    }
    Reading reading = input.read(session);
    return new Dataset(input.name(), reading, reading.matrix(), Optional.empty());
  }

  /** Returns how many exceptions are worth listing. */
  public int wanted(boolean forFolder, boolean interrupted) {
    if (!forFolder && exceptions == null) {
      return Math.min(limit, SHOWN_EXCEPTIONS);
    }
    return interrupted ? Math.min(limit, HURRIED_EXCEPTIONS) : limit;
  }

  private List<Path> files() {
    return Stream.of(exceptions, misfits).filter(Objects::nonNull).toList();
  }

  /** Writes the single files. */
  public void save(Findings findings, Terminal terminal) {
    if (exceptions != null) {
      findings.writeExceptions(exceptions);
      terminal.notice("Listed the exceptions in " + exceptions + ".");
    }
    if (misfits != null) {
      findings.writeMisfits(misfits);
      terminal.notice("Listed the rows that do not fit the descriptions in " + misfits + ".");
    }
  }

  void sayUnwritten(Terminal terminal) {
    files().forEach(file -> terminal.notice(file + " was not written."));
  }

  /** Says if the exceptions that were saved, here or in a folder, are not all. */
  public void sayIfCapped(Findings findings, boolean savedInFolder, Terminal terminal) {
    long count = findings.exceptions().count();
    int listed = findings.exceptions().listed().size();
    if (count > listed && (savedInFolder || exceptions != null)) {
      terminal.notice(
          "Only the %s most surprising of %s exceptions are listed%s"
              .formatted(
                  Words.number(listed),
                  Words.number(count),
                  listed < limit
                      ? ", to stop sooner. 'bmf evaluate' lists them all."
                      : ": --max-exceptions raises that cap."));
    }
  }

  private Optional<AttributeSource> source() {
    return Optional.ofNullable(describeBy).map(AttributeSource::new);
  }
}
