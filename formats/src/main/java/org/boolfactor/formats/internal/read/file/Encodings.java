package org.boolfactor.formats.internal.read.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decodes text. Lines are split as bytes, so all but UTF-8 and Windows-1252 is converted first. */
public final class Encodings {
  private Encodings() {}

  public static void convertToUtf8(Source source) throws IOException {
    Charset charset = source.options().get(Option.ENCODING);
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

  /** Sets the given encoding aside if the text is UTF-8, UTF-16 or UTF-32 throughout. */
  public static void preferUnicode(Source source) throws IOException {
    Charset unicode =
        Objects.requireNonNullElse(wideCharset(source.head()), StandardCharsets.UTF_8);
    try (Reader in = new InputStreamReader(source.open(), unicode.newDecoder())) {
      in.transferTo(Writer.nullWriter());
    } catch (CharacterCodingException otherEncoding) {
      return;
    }
    source.forget(Option.ENCODING);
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

  /** Decodes UTF-8, and each byte that is no part of valid UTF-8 as Windows-1252. */
  public static String decode(Source source, byte[] bytes, int from, int to) {
    String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
    if (text.indexOf(0xfffd) < 0) {
      return text;
    }
    CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes, from, to - from);
    CharBuffer out = CharBuffer.allocate(to - from);
    while (utf8.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, Charset.forName("windows-1252")));
      source.note("Bytes that are not UTF-8 were read as Windows-1252; --encoding names another.");
    }
    return out.flip().toString();
  }
}
