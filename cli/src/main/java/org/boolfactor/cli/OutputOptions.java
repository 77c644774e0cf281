package org.boolfactor.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.boolfactor.formats.ImageShape;
import org.boolfactor.formats.internal.Words;
import org.boolfactor.formats.read.Reading;
import org.boolfactor.formats.result.FactorFormat;
import org.boolfactor.formats.result.MatrixWriter;
import org.boolfactor.formats.result.ResultDocument;
import org.boolfactor.formats.result.ResultFolder;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.run.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a result is saved, and in which forms. */
final class OutputOptions {
  /** Above this many stored cells, drawing the report would keep an interrupted user waiting. */
  private static final int QUICK_REPORT_ENTRIES = 5_000_000;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write W.csv, H.csv, result.json and report.html there.")
  @Nullable Path folder;

  @Option(
      names = "--out-format",
      paramLabel = "F",
      split = ",",
      description = "Write the factors as mtx, npy or mat too.")
  List<FactorFormat> formats = new ArrayList<>();

  @Option(
      names = "--image-shape",
      paramLabel = "HxW",
      description = "Draw the factors in the report as pictures, such as 19x19.")
  @Nullable ImageShape imageShape;

  @Option(
      names = "--complete",
      paramLabel = "FILE",
      description = "Write the matrix with its missing cells filled.")
  @Nullable Path completion;

  /** Fails now on whatever would keep the result from being saved after the search. */
  void check(InputOptions input, boolean cover) {
    if (folder == null) {
      Subcommand.refuse(
          !formats.isEmpty(), "--out-format adds to a saved result: give --out DIR too.");
      Subcommand.refuse(imageShape != null, "--image-shape is for the report: give --out DIR too.");
    } else {
      ResultFolder.checkWritable(folder, formats, cover);
    }
    if (completion != null) {
      input.checkIsNot(completion);
      Subcommand.refuse(
          isInResult(completion),
          completion + " belongs to a result: give --complete another name, so that it is kept.");
      MatrixWriter.checkWritable(completion);
    }
  }

  private boolean isInResult(Path file) {
    Path place = file.toAbsolutePath().normalize().resolveSibling("");
    boolean inResult =
        Files.exists(place.resolve("result.json"))
            || (folder != null
                && (place.equals(folder.toAbsolutePath().normalize()) || isSame(place, folder)));
    return inResult
        && String.valueOf(file.getFileName())
            .matches("(?i)[WH]\\.(csv|mtx|npy)|members\\.csv|factors\\.mat");
  }

  /** Returns how to make the document of a result for a matrix that stems from the input. */
  Function<Result, ResultDocument> documents(InputOptions input, Reading reading, Matrix matrix) {
    ImageShape shape = imageShape;
    if (shape != null) {
      shape.check(matrix);
    }
    return result -> {
      ResultDocument document =
          ResultDocument.of(matrix, result)
              .withInput(input.name(), reading.sha256(), reading.notes())
              .withFactorFormats(formats);
      return shape == null ? document : document.withImageShape(shape);
    };
  }

  Consumer<Result> checkpoints(Function<Result, ResultDocument> documents) {
    Path place = folder;
    return place == null
        ? result -> {}
        : result -> ResultFolder.checkpoint(place, documents.apply(result));
  }

  void save(Session session, ResultDocument document, Matrix matrix, Factors factors) {
    boolean hurried =
        session.interruption().isRequested()
            && matrix.firstEntry(matrix.rows()) > QUICK_REPORT_ENTRIES;
    if (folder != null && hurried) {
      ResultFolder.checkpoint(folder, document);
      session
          .terminal()
          .notice(
              "Saved W.csv, H.csv and result.json in "
                  + folder
                  + ", but no report, to stop sooner.");
    } else if (folder != null) {
      ResultFolder.write(folder, document);
      session
          .terminal()
          .notice("Saved in " + folder + "; open " + folder.resolve("report.html") + " to see it.");
    }
    if (completion != null) {
      MatrixWriter.writeCompleted(completion, matrix, factors);
      session
          .terminal()
          .notice(
              "Filled "
                  + Words.count(matrix.missing(), "missing cell")
                  + " in "
                  + completion
                  + ".");
    }
  }

  static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException absent) {
      return false;
    }
  }
}
