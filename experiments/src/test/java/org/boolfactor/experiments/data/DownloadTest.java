package org.boolfactor.experiments.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.boolfactor.experiments.Invocation;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** Downloads from a server of its own on loopback. */
class DownloadTest {
  private static final PublicFile ABC =
      new PublicFile(
          "sub/abc.txt", "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");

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
  void savesAFileOnce() throws Exception {
    assertThat(save("abc")).isTrue();
    assertThat(save("abd")).isFalse();
    assertThat(folder.resolve(ABC.name())).hasContent("abc");
  }

  @Test
  void savesNothingThatIsMissingOrAltered() {
    served.put(Download.origins().values().iterator().next(), new byte[] {1});
    Invocation run = Invocation.of("download --server", address, "--data", folder);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("404", "SHA-256");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void leavesTheUsersOwnFileAlone() throws IOException {
    Files.createDirectory(folder.resolve("sub"));
    Files.writeString(folder.resolve(ABC.name()), "mine");
    assertThatThrownBy(() -> save("abc")).hasMessageContaining("move it away");
    assertThat(folder.resolve(ABC.name())).hasContent("mine");
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "BMF_DATA", matches = ".+")
  void fetchesAndBuildsThePublicData() throws IOException {
    Path data = Path.of(System.getenv("BMF_DATA"));
    for (Map.Entry<PublicFile, String> origin : Download.origins().entrySet()) {
      served.put(origin.getValue(), Files.readAllBytes(data.resolve(origin.getKey().name())));
    }
    Invocation run = Invocation.of("download --server", address, "--data", folder);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(folder.resolve(BinaryFaces.FILE.name()))
        .hasSameBinaryContentAs(data.resolve(BinaryFaces.FILE.name()));
  }

  private boolean save(String content) throws IOException, InterruptedException {
    return ABC.save(() -> content.getBytes(StandardCharsets.UTF_8), folder);
  }
}
