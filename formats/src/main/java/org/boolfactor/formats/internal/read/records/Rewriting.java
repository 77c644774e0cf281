package org.boolfactor.formats.internal.read.records;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.boolfactor.formats.internal.read.file.Option;
import org.boolfactor.formats.internal.read.file.Source;

/** Replaces a source's content by records of the caller's making, as tab-separated text. */
public final class Rewriting implements AutoCloseable {
  private final Writer out;
  private long lines;

  /** Starts the new content. What reads the old content must be open by now. */
  public Rewriting(Source source) throws IOException {
    out = new BufferedWriter(new OutputStreamWriter(source.replace(), StandardCharsets.UTF_8));
    source.settle(Option.DELIMITER, "\t");
  }

  /** Writes a record, after as many empty lines as keep its line number. */
  public void write(long lineNumber, List<String> fields) throws IOException {
    while (++lines < lineNumber) {
      out.write('\n');
    }
    for (int field = 0; field < fields.size(); field++) {
      String text = fields.get(field);
      boolean bare = text.isEmpty() || Spellings.isDigits(text);
      out.write(field == 0 ? "" : "\t");
      out.write(bare ? text : '"' + text.replace("\"", "\"\"") + '"');
    }
    out.write('\n');
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
