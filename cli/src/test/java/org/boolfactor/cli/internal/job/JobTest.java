package org.boolfactor.cli.internal.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.boolfactor.Factorizer;
import org.boolfactor.cli.internal.session.Interruption;
import org.boolfactor.cli.internal.session.Session;
import org.boolfactor.cli.internal.terminal.Terminal;
import org.boolfactor.formats.read.MatrixFiles;
import org.boolfactor.formats.read.ReadOptions;
import org.boolfactor.formats.read.Reading;
import org.boolfactor.run.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** An output that fails during the search takes no other with it. */
class JobTest {
  private final StringWriter out = new StringWriter();
  @TempDir private Path folder;

  @Test
  void theResultIsPrintedThoughItsFolderFails() {
    File inTheWay = folder.resolve("W.csv/other").toFile();
    assertThatThrownBy(() -> run(inTheWay::mkdirs, "--out", folder.toString()))
        .hasMessageContaining("W.csv");
    assertThat(out.toString()).contains("wrong cells");
  }

  @Test
  void theFolderIsFinishedThoughASingleFileFails() {
    Path saved = folder.resolve("saved");
    Path exceptions = folder.resolve("odd.csv");
    File inTheWay = exceptions.resolve("other").toFile();
    assertThatThrownBy(
            () ->
                run(
                    inTheWay::mkdirs,
                    "--out",
                    saved.toString(),
                    "--exceptions",
                    exceptions.toString()))
        .hasMessageContaining("odd.csv");
    assertThat(saved.resolve("report.html")).isNotEmptyFile();
  }

  private void run(BooleanSupplier mishap, String... options) {
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(),
            new PrintWriter(out),
            new PrintWriter(new StringWriter()),
            false);
    Reading reading =
        MatrixFiles.read(Path.of("../examples/permissions.csv"), ReadOptions.defaults());
    Settings settings = Settings.defaults().withStarts(1);
    Job job =
        new Job(
            new Session(terminal, new Interruption(), Map.of()),
            settings,
            new Dataset("permissions", reading, reading.matrix(), Optional.empty()),
            CommandLine.populateCommand(new OutputOptions(), options));
    job.run(
        Factorizer.create(),
        factorizer -> {
          assertThat(mishap.getAsBoolean()).isTrue();
          return Job.withoutCurve(factorizer.factorize(job.matrix(), 3, settings));
        },
        false);
  }
}
