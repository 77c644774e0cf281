package org.boolfactor.formats.read;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.boolfactor.formats.internal.read.RecordFile;
import org.boolfactor.formats.internal.read.declared.TenxFolder;
import org.boolfactor.formats.internal.read.file.Limits;
import org.boolfactor.formats.internal.read.file.Misfit;
import org.boolfactor.formats.internal.read.file.Source;
import org.boolfactor.matrix.Matrix;

/**
 * Reads a matrix from a file of any {@link Format}, plain, gzipped or alone in a zip file, or from
 * a 10x folder.
 *
 * <p>Every method throws {@link InputException} if the file is absent, damaged, ambiguous or too
 * large for the heap.
 */
public final class MatrixFiles {
  private interface Step<T> {
    T take(Source source) throws IOException;
  }

  private MatrixFiles() {}

  /** Reads a file, working out its format and layout. */
  public static Matrix read(Path file) {
    return read(file, ReadOptions.defaults()).matrix();
  }

  /** Reads a file with the given options. */
  public static Reading read(Path file, ReadOptions options) {
    return with(
        file.toString(),
        options,
        source -> {
          TenxFolder folder = TenxFolder.at(file);
          source.load(folder == null ? file : folder.matrix());
          return FormatReader.read(source, options.format(), folder);
        });
  }

  /**
   * Reads a stream to its end, by way of a temporary file, and leaves it open.
   *
   * @param name stands for the stream in messages; its extension helps to tell the format
   */
  public static Reading read(InputStream in, String name, ReadOptions options) {
    return with(
        name,
        options,
        source -> {
          source.load(in);
          return FormatReader.read(source, options.format(), null);
        });
  }

  /**
   * Reads a table or sheet that describes rows. It has a header, and its first field is the row
   * label, unless {@link ReadOptions#withRowFields} names another. The attributes are all other
   * fields, or those of {@link ReadOptions#withAttributeFields}.
   */
  public static RowAttributes readAttributes(Path file, ReadOptions options) {
    return withRecords(
        file, options, source -> FormatReader.attributes(RecordFile.readAttributes(source)));
  }

  /**
   * Reads the fields of each line of a small text file or sheet. Blank lines are left out, and so
   * are comments such as {@code # note}; {@code #tag} is a label.
   */
  public static List<List<String>> readRecords(Path file, ReadOptions options) {
    return withRecords(file, options, RecordFile::readFields);
  }

  private static <T> T withRecords(Path file, ReadOptions options, Step<T> step) {
    return with(
        file.toString(),
        options,
        source -> {
          source.load(file);
          Format format = Detection.of(source, options.format());
          if (!FormatReader.toRecords(source, format)) {
            throw source.error("this is " + format + ", which has no fields. Give CSV or .xlsx.");
          }
          return step.take(source);
        });
  }

  private static <T> T with(String name, ReadOptions options, Step<T> step) {
    Source source = new Source(name, options.chosen());
    try (source) {
      return step.take(source);
    } catch (Misfit misfit) {
      throw source.error(misfit, misfit.advice());
    } catch (IOException | OutOfMemoryError e) {
      throw source.error(explained(e), e);
    }
  }

  private static String explained(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return Limits.heapAdvice(4 * Runtime.getRuntime().maxMemory());
    } else if (failure instanceof NoSuchFileException) {
      return "there is no such file. Check the path.";
    } else if (failure instanceof AccessDeniedException) {
      return "it may not be read. Check its permissions.";
    } else if (failure instanceof EOFException) {
      return "the file ends in the middle of its data. Copy or export it again.";
    }
    return "it cannot be read (" + failure.getMessage() + "). Copy or export it again.";
  }
}
