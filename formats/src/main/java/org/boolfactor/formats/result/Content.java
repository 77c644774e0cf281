package org.boolfactor.formats.result;

import java.io.IOException;
import java.nio.file.Path;
import java.io.*;
import java.nio.charset.StandardCharsets;
/** The bytes of a file, written on demand. */
interface Content {
  /** Writes the bytes and leaves the stream open. */
  void writeTo(OutputStream out) throws IOException;

  /** Returns text as UTF-8. */
  static Content text(Text text) {
    return out -> {
      Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
      text.writeTo(writer);
      writer.flush();
    };
  }

  /** Writes a new file, and returns once it is on the disk. */
  default void save(Path file) throws IOException {
    try (FileOutputStream raw = new FileOutputStream(file.toFile()); OutputStream out = new BufferedOutputStream(raw, 1 << 16)) {
      writeTo(out);
      out.flush();
      raw.getFD().sync();
    }
  }

  /** The characters of a file. */
  interface Text {
    void writeTo(Writer out) throws IOException;
  }
}
