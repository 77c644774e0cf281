package org.boolfactor.experiments.data;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Fills the data folder. */
@Command(
    name = "download",
    description = "Fetches or builds the public data, and checks its SHA-256.")
public final class Download implements Callable<Integer> {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  @Spec private CommandSpec spec;
  @Mixin private DataFolder data;

  @Option(
      names = "--server",
      paramLabel = "URL",
      defaultValue = "https://raw.githubusercontent.com",
      description = "A mirror with the same paths. Default: ${DEFAULT-VALUE}.")
  private URI server;

  /** Returns the files to fetch, each with its path on the server. */
  static Map<PublicFile, String> origins() {
    Map<PublicFile, String> origins = new LinkedHashMap<>();
    for (List<String> fields : Listing.read("origins.txt")) {
      origins.put(new PublicFile(fields.get(0), fields.get(2)), fields.get(1));
    }
    return origins;
  }

  @Override
  public Integer call() throws InterruptedException {
    HttpClient client = HttpClient.newBuilder().followRedirects(HttpClient.Redirect.NORMAL).build();
    String base = server.toString().replaceFirst("/*$", "/");
    boolean complete = true;
    for (Map.Entry<PublicFile, String> origin : origins().entrySet()) {
      complete &= save(origin.getKey(), () -> get(client, URI.create(base + origin.getValue())));
    }
    if (data.has(BinaryFaces.GREY)) {
      complete &= save(BinaryFaces.FILE, () -> BinaryFaces.from(data.read(BinaryFaces.GREY)));
    }
    return complete ? 0 : 1;
  }

  /** Returns whether the file is there afterwards. */
  private boolean save(PublicFile file, PublicFile.Source source) throws InterruptedException {
    try {
      boolean saved = file.save(source, data.path());
      spec.commandLine().getOut().println(file.name() + (saved ? ": saved" : ": already there"));
      return true;
    } catch (IOException e) {
      spec.commandLine().getErr().println(file.name() + ": " + e);
      return false;
    }
  }

  private static byte[] get(HttpClient client, URI address)
      throws IOException, InterruptedException {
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
    return response.body();
  }
}
