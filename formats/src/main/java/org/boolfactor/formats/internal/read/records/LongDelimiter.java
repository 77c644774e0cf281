package org.boolfactor.formats.internal.read.records;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import org.boolfactor.formats.internal.read.file.Option;
import org.boolfactor.formats.internal.read.file.Source;

/**
 * Rewrites a delimiter of several signs, such as {@code ::}, as one, which is faster to split at.
 */
public final class LongDelimiter {
  private static final String UNIT_SEPARATOR = "\u001f";
  private static final String DOUBLE_COLON = "::";
  private static final int TRIED_LINES = 20;

  private LongDelimiter() {}

  /** Rewrites the source if its delimiter is long, be it given or a {@code ::} that was found. */
  public static void shorten(Source source) throws IOException {
    String delimiter = source.options().get(Option.DELIMITER);
    if (delimiter == null && hasDoubleColons(source)) {
      delimiter = DOUBLE_COLON;
      source.note("Fields were split at ::; --delimiter names another sign.");
    }
    if (delimiter == null || delimiter.length() == 1) {
      return;
    }
    // This charset keeps each byte as it is.
    Charset bytes = StandardCharsets.ISO_8859_1;
    try (BufferedReader in = Files.newBufferedReader(source.file(), bytes);
        Writer out = new BufferedWriter(new OutputStreamWriter(source.replace(), bytes))) {
      for (String line; (line = in.readLine()) != null; ) {
        out.write(line.replace(delimiter, UNIT_SEPARATOR));
        out.write('\n');
      }
    }
    source.settle(Option.DELIMITER, UNIT_SEPARATOR);
  }

  /**
   * Returns whether each line's first field ends in a double colon, as many times over. Labels such
   * as {@code app::read} do not pass, since a usual delimiter then splits all lines too.
   */
  private static boolean hasDoubleColons(Source source) throws IOException {
    if (!source.head().contains(DOUBLE_COLON)) {
      return false;
    }
    List<String> lines = Records.firstLines(source, TRIED_LINES);
    lines.removeIf(line -> line.isEmpty() || line.startsWith("#"));
    long counts =
        lines.stream().map(line -> line.split(DOUBLE_COLON, -1).length).distinct().count();
    boolean idsFirst = lines.stream().allMatch(line -> line.matches("\\d+::.*"));
    return counts == 1
        && lines.stream().allMatch(line -> line.matches("[^\\s,;|\"]+::.*"))
        && (idsFirst || !lines.stream().allMatch(line -> line.matches(".*[\\s,;|].*")));
  }
}
