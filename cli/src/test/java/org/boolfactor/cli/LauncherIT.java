package org.boolfactor.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launch scripts and the zip, on set-ups other than ours. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class LauncherIT {
  private static Product product;

  @TempDir private Path folder;

  @BeforeAll
  static void unpack(@TempDir Path place) throws IOException {
    product = Product.unpackInto(place);
  }

  @Test
  void gurobiHomeIsEnoughForAnInstallationsThinJar() throws Exception {
    Path jars = gurobiJars();
    Path lib = Files.createDirectories(folder.resolve("my gurobi/lib"));
    String version = jars.getFileName().toString();
    Files.copy(jars.resolve("gurobi-" + version + "-core.jar"), lib.resolve("gurobi.jar"));
    try (FileSystem full = FileSystems.newFileSystem(jars.resolve("gurobi-" + version + ".jar"));
        Stream<Path> natives = Files.list(full.getPath("native", "v" + version, "linux64"))) {
      for (Path library : natives.toList()) {
        Files.copy(library, lib.resolve(library.getFileName().toString()));
      }
    }
    ProcessBuilder command = product.bmf("cover examples/permissions.csv --backend gurobi");
    command.environment().put("GUROBI_HOME", lib.getParent().toString());
    command.environment().put("GRB_LICENSE_FILE", folder.resolve("none.lic").toString());
    product.run(command).fails(3, "no licence", "10009");
  }

  /** Returns where Maven has put the two jars that backend-gurobi is built and tested with. */
  private static Path gurobiJars() throws IOException {
    String pom = Files.readString(Invocation.ROOT.resolve("backend-gurobi/pom.xml"));
    String version = pom.replaceFirst("(?s).*<gurobi.version>(.*?)<.*", "$1");
    return Path.of(System.getProperty("gurobi.jars"), version);
  }

  @Test
  void aReaderThatStopsEarlyIsNoFailureInAnyLanguage() throws Exception {
    assumeTrue(
        Files.exists(Path.of("/usr/share/locale/de/LC_MESSAGES/libc.mo")), "Install libc-l10n.");
    ProcessBuilder command = product.bmf("--help").redirectOutput(ProcessBuilder.Redirect.PIPE);
    command.environment().put("LANGUAGE", "de");
    Process process = command.start();
    process.getInputStream().close();
    assertThat(process.waitFor()).isZero();
    assertThat(command.redirectOutput(Path.of("/dev/full").toFile()).start().waitFor()).isOne();
  }

  @Test
  void theCheckoutsLauncherAsksForOnePlatformAndShowsProgress() throws Exception {
    Files.copy(Invocation.ROOT.resolve("bmf"), folder.resolve("bmf"));
    Path maven = Files.createDirectory(folder.resolve("bin")).resolve("mvn");
    Files.writeString(
        maven,
        """
        #!/bin/sh
        echo "[INFO] Building boolfactor-core 0.1.0       [2/9]"
        echo "[INFO] Downloaded from central: file:/repository/solver-1.jar (26 MB at 9 MB/s)"
        echo "[ERROR] Called with $*"
        exit 1
        """);
    Files.setPosixFilePermissions(maven, PosixFilePermissions.fromString("rwx------"));
    ProcessBuilder command = product.command(List.of("bash", folder.resolve("bmf").toString()));
    command.environment().merge("PATH", maven.getParent() + ":", (path, ours) -> ours + path);
    assertThat(product.run(command).err())
        .contains(
            "  [2/9] boolfactor-core\n",
            "downloaded solver-1.jar (26 MB)\n",
            "-Dmaven.test.skip -Dortools.platform=linux-x86-64");
  }

  /** No Windows is at hand, so this only reads the script. */
  @Test
  void theWindowsScriptYieldsItsCollectorAndRestoresTheCodePage() {
    assertThat(product.home().resolve("bin/bmf.cmd"))
        .content()
        .containsSubsequence("set \"collector=\"", "chcp 65001", "%collector%", "chcp %codepage%")
        .doesNotContain("\"%java%\" -XX:+Use");
  }

  @Test
  void theZipHasEveryPlatformAndTheTextOfEveryLicence() throws IOException {
    assertThat(product.home().resolve("lib").toFile().list())
        .filteredOn(jar -> jar.matches("ortools-(linux|darwin|win32)-.*"))
        .hasSize(5);
    String notices = Files.readString(product.home().resolve("THIRD-PARTY.md"));
    Map.of("Eigen", "MPL-2.0", "Boost", "BSL-1.0")
        .forEach((name, licence) -> assertThat(notices).containsPattern(name + ".*" + licence));
    assertThat(notices.lines().filter(line -> line.startsWith("| ")))
        .map(line -> line.replaceFirst(".*\\| (.*) \\|", "$1"))
        .filteredOn(licence -> !licence.matches("Licence|Public domain|Apache-2.0.*"))
        .isNotEmpty()
        .allSatisfy(
            licence ->
                assertThat(product.home().resolve("licenses/" + licence + ".txt"))
                    .isNotEmptyFile());
  }
}
