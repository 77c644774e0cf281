package org.boolfactor.formats.internal.result;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.boolfactor.formats.InputException;

/** Opens a table of a result, and words what is wrong with it. */
final class SavedCsv {
  private static final int BYTE_ORDER_MARK = 0xfeff;

  /** The first sign after the corner. A spreadsheet may have saved the file with one of its own. */
  private static final Pattern DELIMITER = Pattern.compile("(?:\"[^\"]*\"|[^,;\t\r\n])*+([,;\t])");

  private static final int LONGEST_CORNER = 256;

  private SavedCsv() {}

  static <T> T read(Path file, Function<CSVParser, T> reader) {
    try (BufferedReader text = Files.newBufferedReader(file)) {
      text.mark(1);
      if (text.read() != BYTE_ORDER_MARK) {
        text.reset();
      }
      // Not FastCSV, which drops a line break after a quoted label that holds a carriage return.
      return reader.apply(
          CSVFormat.DEFAULT
              .builder()
              .setDelimiter(delimiter(text))
              .setIgnoreSurroundingSpaces(true)
              .get()
              .parse(text));
    } catch (CharacterCodingException e) {
      throw new InputException(file + " is not UTF-8 text: save it as UTF-8.", e);
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          "Cannot read " + file + " (" + e.getMessage() + "): restore it, or run the job again.",
          e);
    }
  }

  private static String delimiter(BufferedReader text) throws IOException {
    CharBuffer start = CharBuffer.allocate(LONGEST_CORNER);
    text.mark(LONGEST_CORNER + 1);
    text.read(start);
    text.reset();
    Matcher delimiter = DELIMITER.matcher(start.flip());
    return delimiter.lookingAt() ? delimiter.group(1) : ",";
  }

  static InputException damaged(Path file, CSVParser csv, String cause) {
    return new InputException(
        "%s, line %s %s: correct it, or run the job again."
            .formatted(file, csv.getCurrentLineNumber(), cause));
  }
}
