package org.boolfactor.formats.read;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.boolfactor.formats.InputException;
import org.boolfactor.matrix.Matrix;

/**
 * Reads a matrix from a file of any {@link Format}, gzipped or not.
 *
 * <p>Every method throws {@link InputException} if the file is absent, damaged, ambiguous or too
 * large for the heap.
 */
public final class MatrixFiles {
  private MatrixFiles() {}

  /** Reads a file, working out its format and layout. */
  public static Matrix read(Path file) {
    return read(file, ReadOptions.defaults()).matrix();
  }

  /** Reads a file with the given options. */
  public static Reading read(Path file, ReadOptions options) {
    Source source = new Source(file.toString(), options);
    try (source) {
      source.load(file);
      return read(source);
    } catch (IOException | OutOfMemoryError e) {
      throw explained(source, e);
    }
  }

  /**
   * Reads a stream to its end, by way of a temporary file, and leaves it open.
   *
   * @param name stands for the stream in messages; its extension helps to tell the format
   */
  public static Reading read(InputStream in, String name, ReadOptions options) {
    Source source = new Source(name, options);
    try (source) {
      source.load(in);
      return read(source);
    } catch (IOException | OutOfMemoryError e) {
      throw explained(source, e);
    }
  }

  /** Reads a table with a header, whose first field holds row labels, as their attributes. */
  public static RowAttributes readAttributes(Path file, ReadOptions options) {
    List<List<String>> records = readRecords(file, options);
    int width = records.get(0).size();
    Map<String, List<String>> byRow = new HashMap<>();
    for (List<String> row : records.subList(1, records.size())) {
      byRow.put(
          row.get(0),
          IntStream.range(1, width).mapToObj(i -> i < row.size() ? row.get(i) : "").toList());
    }
    return new RowAttributes(records.get(0).subList(1, width), byRow);
  }

  /** Reads the fields of each line of a small text file or sheet, but for comments and blanks. */
  public static List<List<String>> readRecords(Path file, ReadOptions options) {
    Source source = new Source(file.toString(), options);
    try (source) {
      source.load(file);
      if (Detection.of(source) == Format.XLSX) {
        Workbook.convertToText(source);
      }
      List<List<String>> records = new ArrayList<>();
      try (Lines line = new Lines(source, Delimiters.of(source))) {
        while (line.next()) {
          if (line.filled() > 0 && !line.isComment(-1)) {
            records.add(IntStream.range(0, line.filled()).mapToObj(line::text).toList());
          }
        }
      }
      return records;
    } catch (IOException | OutOfMemoryError e) {
      throw explained(source, e);
    }
  }

  private static Reading read(Source source) throws IOException {
    Format format = Detection.of(source);
    boolean table = format == Format.TABLE || format == Format.XLSX;
    if (source.options.oneHot && !table) {
      throw source.error("--one-hot is for tables, and this is " + format + ". Leave it out.");
    }
    if (format == Format.XLSX) {
      Workbook.convertToText(source);
    }
    Cells cells = new Cells(source);
    if (source.options.scale == ReadOptions.Scale.COLUMN_MAX) {
      cells.measureColumns();
      read(format, source, cells);
      cells.scaleColumns();
    }
    Matrix matrix = read(format, source, cells);
    if (!table) {
      matrix = DroppedColumns.removeFrom(matrix, source);
    }
    List<String> warnings = new ArrayList<>();
    if (matrix.missing() > 0
        && matrix.firstEntry(matrix.rows()) == (long) matrix.rows() * matrix.columns()) {
      warnings.add("The matrix has missing cells and no zero, so one factor covers all of it.");
    }
    warnings.forEach(source::note);
    return new Reading(
        source.options.transpose ? matrix.transpose() : matrix,
        format,
        source.notes(),
        source.sha256(),
        warnings,
        source.corner,
        source.attributes);
  }

  private static Matrix read(Format format, Source source, Cells cells) throws IOException {
    return switch (format) {
      case TABLE, XLSX -> TableReader.read(source, cells);
      case PAIRS -> PairReader.read(source, cells);
      case TRANSACTIONS -> TransactionReader.read(source, cells, false);
      case LABELLED_TRANSACTIONS -> TransactionReader.read(source, cells, true);
      case MTX -> MatrixMarketReader.read(source, cells);
      case CXT -> ContextReader.read(source, cells);
      case MAT -> MatlabReader.read(source, cells);
      case NPY -> NumpyReader.readArray(source, cells);
      case NPZ -> NumpyReader.readArchive(source, cells);
    };
  }

  private static InputException explained(Source source, Throwable failure) {
    String problem;
    if (failure instanceof OutOfMemoryError) {
      problem = Limits.heapAdvice(4 * Runtime.getRuntime().maxMemory());
    } else if (failure instanceof NoSuchFileException) {
      problem = "there is no such file. Check the path.";
    } else if (failure instanceof AccessDeniedException) {
      problem = "it may not be read. Check its permissions.";
    } else if (failure instanceof EOFException) {
      problem = "the file ends in the middle of its data. Copy or export it again.";
    } else {
      problem = "it cannot be read (" + failure.getMessage() + "). Copy or export it again.";
    }
    return source.error(problem, failure);
  }
}
