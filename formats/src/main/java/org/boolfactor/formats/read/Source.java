package org.boolfactor.formats.read;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.zip.GZIPInputStream;
import org.boolfactor.formats.InputException;

/**
 * One input while it is read: its bytes as a plain file that can be read more than once, the
 * options, and what the user is told about it. Closing it deletes its temporary files.
 */
final class Source implements AutoCloseable {
  private static final int BUFFER = 1 << 16;

  final ReadOptions options;
  private final String name;
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<Path> temporary = new ArrayList<>();
  String corner = "";
  RowAttributes attributes = RowAttributes.none();
  private Path file = Path.of("");
  private Future<String> sha256 = CompletableFuture.completedFuture("");

  Source(String name, ReadOptions options) {
    this.name = name;
    this.options = options;
  }

  void load(Path given) throws IOException {
    if (Files.isDirectory(given)) {
      throw error("this is a folder. Give a file.");
    }
    if (!Files.isRegularFile(given)) {
      try (InputStream pipe = Files.newInputStream(given)) {
        load(pipe);
      }
      return;
    }
    file = given;
    // Hashing a large file takes a good part of the time to parse it, so the two overlap.
    FutureTask<String> hashing = new FutureTask<>(() -> digest(given));
    sha256 = hashing;
    new Thread(hashing, "boolfactor-sha256").start();
    if (head().startsWith("\u001f\u008b")) {
      gunzip();
    }
  }

  void load(InputStream in) throws IOException {
    try (OutputStream out = replace()) {
      in.transferTo(out);
    }
    load(file);
  }

  private void gunzip() throws IOException {
    long packed = Files.size(file);
    try (InputStream raw = open();
        InputStream in = new GZIPInputStream(raw, BUFFER);
        OutputStream out = replace()) {
      byte[] buffer = new byte[BUFFER];
      long unpacked = 0;
      for (int count; (count = in.read(buffer)) >= 0; ) {
        unpacked += count;
        Limits.checkUnpacked(this, packed, unpacked);
        out.write(buffer, 0, count);
      }
    }
  }

  private static String digest(Path file) throws IOException, NoSuchAlgorithmException {
    try (InputStream in = Files.newInputStream(file)) {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      byte[] buffer = new byte[BUFFER];
      for (int count; !Thread.interrupted() && (count = in.read(buffer)) >= 0; ) {
        digest.update(buffer, 0, count);
      }
      return HexFormat.of().formatHex(digest.digest());
    }
  }

  /** Returns a stream whose bytes become the content, for a step that unpacks or converts it. */
  OutputStream replace() throws IOException {
    file = Files.createTempFile("boolfactor-", ".input");
    temporary.add(file);
    return Files.newOutputStream(file);
  }

  Path file() {
    return file;
  }

  InputStream open() throws IOException {
    return new BufferedInputStream(Files.newInputStream(file), BUFFER);
  }

  /** Returns the first bytes, one character each. */
  String head() throws IOException {
    try (InputStream in = open()) {
      return new String(in.readNBytes(1024), StandardCharsets.ISO_8859_1);
    }
  }

  /** Returns the name's extension in lower case, looking past {@code .gz}. */
  String extension() {
    String lower = name.toLowerCase(Locale.ROOT);
    String plain = lower.endsWith(".gz") ? lower.substring(0, lower.length() - 3) : lower;
    return plain.substring(plain.lastIndexOf('.') + 1);
  }

  String sha256() throws IOException {
    try {
      return sha256.get();
    } catch (ExecutionException e) {
      throw new IOException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    }
  }

  void note(String assumption) {
    notes.add(assumption);
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  InputException error(String problem) {
    return new InputException(name + ": " + problem);
  }

  InputException error(String problem, Throwable cause) {
    return new InputException(name + ": " + problem, cause);
  }

  InputException errorAt(String place, String problem) {
    return new InputException(name + ", " + place + ": " + problem);
  }

  /** Returns a piece of the file as it may stand in a message: short, and safe for a terminal. */
  static String quote(String text) {
    StringBuilder shown = new StringBuilder("\"");
    for (int i = 0; i < Math.min(text.length(), 40); i++) {
      shown.append(Character.isISOControl(text.charAt(i)) ? ' ' : text.charAt(i));
    }
    return shown.append(text.length() > 40 ? "...\"" : "\"").toString();
  }

  @Override
  public void close() throws IOException {
    sha256.cancel(true);
    for (Path path : temporary) {
      Files.deleteIfExists(path);
    }
  }
}
