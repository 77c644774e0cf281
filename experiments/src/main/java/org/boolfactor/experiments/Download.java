package org.boolfactor.experiments;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Fills the data folder. */
@Command(name = "download", description = "Fetches the public data and checks its SHA-256.")
final class Download implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private DataFolder data;

  @Option(
      names = "--server",
      paramLabel = "URL",
      defaultValue = "https://raw.githubusercontent.com",
      description = "A mirror with the same paths. Default: ${DEFAULT-VALUE}.")
  private URI server;

  static List<PublicFile> files() {
    return Listing.read("origins.txt").stream()
        .map(fields -> new PublicFile(fields.get(0), fields.get(1), fields.get(2)))
        .toList();
  }

  @Override
  public Integer call() throws InterruptedException {
    Path folder = data.path();
    HttpClient client = HttpClient.newBuilder().followRedirects(HttpClient.Redirect.NORMAL).build();
    int status = 0;
    for (PublicFile file : files()) {
      try {
        boolean fetched = file.fetch(client, server, folder);
        spec.commandLine()
            .getOut()
            .println(file.name() + (fetched ? ": fetched" : ": already there"));
      } catch (IOException e) {
        spec.commandLine().getErr().println(file.name() + ": " + e);
        status = 1;
      }
    }
    return status;
  }
}
