package org.boolfactor.formats.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Decodes text. Lines are split as bytes, so all but UTF-8 and Windows-1252 is converted first. */
final class Encodings {
  private Encodings() {}

  static void convertToUtf8(Source source) throws IOException {
    Charset charset = source.options.encoding;
    if (charset == null) {
      charset = wideCharset(source.head());
    }
    if (charset != null) {
      try (InputStream raw = source.open();
          Reader in = new InputStreamReader(raw, charset.newDecoder());
          Writer out = new OutputStreamWriter(source.replace(), StandardCharsets.UTF_8)) {
        in.transferTo(out);
      } catch (CharacterCodingException e) {
        throw source.error("it is not valid " + charset + ". Name the right --encoding.", e);
      }
    }
    if (source.head().indexOf(0) >= 0) {
      throw source.error(
          "it is neither text nor a known binary format. Save it as CSV, .xlsx, .npy or .mat"
              + " (save -v7), or name its --encoding.");
    }
  }

  private static @Nullable Charset wideCharset(String head) {
    if (head.startsWith("\u00ff\u00fe\0\0") || head.startsWith("\0\0\u00fe\u00ff")) {
      return Charset.forName("UTF-32");
    }
    if (head.startsWith("\u00ff\u00fe") || head.startsWith("\u00fe\u00ff")) {
      return StandardCharsets.UTF_16;
    }
    int[] zeros = new int[2];
    for (int i = 0; i < head.length(); i++) {
      zeros[i % 2] += head.charAt(i) == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) <= head.length() / 4) {
      return null;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  /** Decodes UTF-8 or, where the bytes are not that, Windows-1252. */
  static String decode(Source source, byte[] bytes, int from, int to) {
    String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
    if (text.indexOf(0xfffd) < 0
        || StandardCharsets.UTF_8.encode(text).equals(ByteBuffer.wrap(bytes, from, to - from))) {
      return text;
    }
    source.note("The text is not UTF-8 and was read as Windows-1252; --encoding names another.");
    return new String(bytes, from, to - from, Charset.forName("windows-1252"));
  }
}
