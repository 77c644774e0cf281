package org.boolfactor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs what the manual shows, on the packaged product. */
@DisabledOnOs(OS.WINDOWS)
class DocumentationIT {
  private static Product product;

  @BeforeAll
  static void unpack(@TempDir Path folder) throws IOException {
    product = Product.unpackInto(folder);
  }

  static List<Page> pagesWithJava() throws IOException {
    List<Page> pages = new ArrayList<>();
    try (Stream<Path> docs = Files.list(Invocation.ROOT.resolve("docs"))) {
      for (Path file : Stream.concat(Stream.of(Page.named("README.md").file()), docs).toList()) {
        Page page = new Page(file);
        if (page.toString().endsWith(".md")
            && !page.toString().equals("spark.md")
            && !page.blocks("java").isEmpty()) {
          pages.add(page);
        }
      }
    }
    return pages;
  }

  @ParameterizedTest
  @MethodSource("pagesWithJava")
  void javaBlocksCompileAndRun(Page page, @TempDir Path classes) throws Exception {
    String libraries = System.getProperty("java.class.path");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = classes + File.pathSeparator + product.home().resolve("lib") + "/*";
    for (String program : Snippets.compile(page.blocks("java"), libraries, classes)) {
      product.run(product.command(List.of(java, "-cp", classPath, program))).succeeds();
    }
  }

  @Test
  void readmeCommandsPrintWhatIsShown() throws Exception {
    Page readme = Page.named("README.md");
    List<String> commands =
        String.join("", readme.blocks("sh"))
            .lines()
            .filter(line -> line.startsWith("./bmf "))
            .toList();
    List<String> printed = new ArrayList<>();
    for (String command : commands) {
      printed.add(
          withoutTimes(
              product.run(product.command(List.of("sh", "-c", command))).succeeds().out()));
    }
    assertThat(readme.blocks("text"))
        .isNotEmpty()
        .allSatisfy(shown -> assertThat(printed).contains(withoutTimes(shown)));
  }

  @Test
  void theManualNamesEveryOption() throws IOException {
    String manual = Files.readString(Page.named("docs/command-line.md").file());
    assertThat(Bmf.allCommands())
        .flatExtracting(command -> command.getCommandSpec().options())
        .allSatisfy(option -> assertThat(manual).contains(option.longestName()));
  }

  private static String withoutTimes(String text) {
    return text.replaceAll("[\\d.]+ s\\b", "T s");
  }
}
