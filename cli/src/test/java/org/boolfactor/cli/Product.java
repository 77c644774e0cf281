package org.boolfactor.cli;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The zip as a user has it: unpacked under a path with spaces, and called through a link. */
record Product(Path home, Path link) {
  static Product unpackInto(Path folder) throws IOException {
    Path place = Files.createDirectories(folder.resolve("my tools"));
    try (FileSystem zip =
            FileSystems.newFileSystem(
                Path.of(System.getProperty("product")), Map.of("enablePosixFileAttributes", true));
        Stream<Path> entries = Files.walk(zip.getPath("/"))) {
      for (Path entry : entries.filter(Files::isRegularFile).toList()) {
        Path file = place.resolve(entry.toString().substring(1));
        Files.createDirectories(file.getParent());
        Files.setPosixFilePermissions(
            Files.write(file, Files.readAllBytes(entry)), Files.getPosixFilePermissions(entry));
      }
    }
    Path home = place.toFile().listFiles()[0].toPath();
    return new Product(home, Files.createSymbolicLink(home.resolve("bmf"), Path.of("bin/bmf")));
  }

  /**
   * Prepares a command in the product's folder, with the C locale and none of the user's set-up.
   */
  ProcessBuilder command(List<String> words) {
    ProcessBuilder command = new ProcessBuilder(words).directory(home.toFile());
    command.environment().keySet().retainAll(Set.of("PATH"));
    command
        .environment()
        .putAll(
            Map.of(
                "JAVA_HOME",
                System.getProperty("java.home"),
                "HOME",
                home.toString(),
                "LANG",
                "C"));
    return command
        .redirectOutput(home.resolve("out.txt").toFile())
        .redirectError(home.resolve("err.txt").toFile());
  }

  ProcessBuilder bmf(String line, Object... values) {
    return command(
        Stream.concat(Stream.of(link.toString()), Invocation.words(line, values).stream())
            .toList());
  }

  Invocation run(ProcessBuilder command) throws IOException, InterruptedException {
    return finish(command.start());
  }

  Invocation finish(Process process) throws IOException, InterruptedException {
    try {
      assertThat(process.waitFor(120, SECONDS)).as("the command ends").isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new Invocation(
        process.exitValue(),
        Files.readString(home.resolve("out.txt")),
        Files.readString(home.resolve("err.txt")));
  }
}
