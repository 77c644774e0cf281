package org.boolfactor.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** Downloads from a server of its own on loopback. */
class DownloadTest {
  private static final PublicFile ABC =
      new PublicFile(
          "sub/abc.txt",
          "a%20b/abc",
          "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");

  private final Map<String, byte[]> served = new ConcurrentHashMap<>();
  @TempDir private Path folder;
  private HttpServer server;
  private URI address;

  @BeforeEach
  void serve() throws Exception {
    InetAddress loopback = InetAddress.getLoopbackAddress();
    server = HttpServer.create(new InetSocketAddress(loopback, 0), 0);
    server.createContext(
        "/",
        exchange -> {
          byte[] body = served.get(exchange.getRequestURI().getRawPath().substring(1));
          exchange.sendResponseHeaders(body == null ? 404 : 200, 0);
          exchange.getResponseBody().write(body == null ? new byte[0] : body);
          exchange.close();
        });
    server.start();
    address =
        new URI(
            "http",
            null,
            loopback.getHostAddress(),
            server.getAddress().getPort(),
            null,
            null,
            null);
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  @Test
  void fetchesAFileOnce() throws Exception {
    served.put(ABC.origin(), "abc".getBytes(StandardCharsets.UTF_8));
    assertThat(fetch()).isTrue();
    assertThat(fetch()).isFalse();
    assertThat(folder.resolve(ABC.name())).hasContent("abc");
  }

  @Test
  void savesNothingThatIsMissingOrAltered() {
    assertThatThrownBy(this::fetch).hasMessageContaining("404");
    served.put(ABC.origin(), "abd".getBytes(StandardCharsets.UTF_8));
    assertThatThrownBy(this::fetch).hasMessageContaining("SHA-256");
    assertThat(Invocation.of("download --server", address, "--data", folder).status()).isEqualTo(1);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void leavesTheUsersOwnFileAlone() throws IOException {
    Files.createDirectory(folder.resolve("sub"));
    Files.writeString(folder.resolve(ABC.name()), "mine");
    assertThatThrownBy(this::fetch).hasMessageContaining("move it away");
    assertThat(folder.resolve(ABC.name())).hasContent("mine");
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "BMF_DATA", matches = ".+")
  void knowsTheHashesOfThePublicData() throws IOException {
    for (PublicFile file : Download.files()) {
      served.put(
          file.origin(), Files.readAllBytes(Path.of(System.getenv("BMF_DATA"), file.name())));
    }
    Invocation run = Invocation.of("download --server", address, "--data", folder);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(folder.resolve("faces/CBCL.mat")).isNotEmptyFile();
  }

  private boolean fetch() throws IOException, InterruptedException {
    return ABC.fetch(HttpClient.newHttpClient(), address, folder);
  }
}
