package org.boolfactor.experiments;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.HexFormat;

/**
 * A data file that can be fetched.
 *
 * @param name its place in the data folder
 * @param origin its owner, repository, commit and path, as a part of an address
 * @param sha256 the hash of its content
 */
record PublicFile(String name, String origin, String sha256) {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  /** Fetches it unless it is there, and returns whether it did. It never replaces a file. */
  boolean fetch(HttpClient client, URI server, Path folder)
      throws IOException, InterruptedException {
    Path file = folder.resolve(name);
    if (Files.exists(file)) {
      if (!matches(Files.readAllBytes(file))) {
        throw new IllegalArgumentException(
            file + " is not the published file: move it away and try again.");
      }
      return false;
    }
    byte[] content = get(client, URI.create(server.toString().replaceFirst("/*$", "/") + origin));
    Path partial = file.resolveSibling(file.getFileName() + ".part");
    Files.createDirectories(partial.getParent());
    Files.move(Files.write(partial, content), file, StandardCopyOption.ATOMIC_MOVE);
    return true;
  }

  private byte[] get(HttpClient client, URI address) throws IOException, InterruptedException {
    HttpResponse<byte[]> response;
    try {
      response =
          client.send(
              HttpRequest.newBuilder(address).timeout(PATIENCE).build(),
              HttpResponse.BodyHandlers.ofByteArray());
    } catch (IOException e) {
      throw new IOException(
          "Could not fetch " + address + " (" + e + "): check the connection.", e);
    }
    if (response.statusCode() != 200) {
      throw new IOException(address + " answered with status " + response.statusCode() + ".");
    }
    if (!matches(response.body())) {
      throw new IOException(
          address + " does not have the SHA-256 " + sha256 + ", so it was not saved.");
    }
    return response.body();
  }

  private boolean matches(byte[] content) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(content))
          .equals(sha256);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256.", e);
    }
  }
}
