package org.boolfactor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/**
 * Compiles the Java blocks of a page. A block that declares a type is a file of its own. The others
 * are statements, and together make one program, for which imports are supplied.
 */
final class Snippets {
  private static final Pattern TYPE = Pattern.compile("(?m)^(?:public |final )*class (\\w+)");
  private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;$");
  private static final String PACKAGES =
      "java.io java.nio.file java.time java.util java.util.function org.boolfactor org.boolfactor.backend"
          + " org.boolfactor.matrix org.boolfactor.program org.boolfactor.run org.boolfactor.formats"
          + " org.boolfactor.algorithm org.boolfactor.rules org.boolfactor.formats.read org.boolfactor.formats.result";

  private Snippets() {}

  /** Returns the names of the classes that have a main method. */
  static List<String> compile(List<String> blocks, String classPath, Path folder)
      throws IOException {
    List<String> sources = new ArrayList<>(blocks);
    String statements =
        blocks.stream().filter(TYPE.asPredicate().negate()).collect(Collectors.joining());
    if (!statements.isEmpty()) {
      sources.add(program(statements));
    }
    List<String> arguments =
        new ArrayList<>(
            List.of("-encoding", "UTF-8", "-proc:none", "-cp", classPath, "-d", folder.toString()));
    List<String> programs = new ArrayList<>();
    for (Path source : saveClasses(sources, folder)) {
      arguments.add(source.toString());
      if (Files.readString(source).contains("void main(")) {
        programs.add(source.getFileName().toString().replace(".java", ""));
      }
    }
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, arguments.toArray(String[]::new));
    assertThat(status).as(messages.toString(UTF_8)).isZero();
    return programs;
  }

  /** Saves each block that declares a class under that name, and returns the files. */
  static List<Path> saveClasses(List<String> blocks, Path folder) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String block : blocks) {
      Matcher type = TYPE.matcher(block);
      if (type.find()) {
        files.add(Files.writeString(folder.resolve(type.group(1) + ".java"), block));
      }
    }
    return files;
  }

  private static String program(String statements) {
    String imports =
        Stream.concat(
                Arrays.stream(PACKAGES.split(" ")).map(name -> "import " + name + ".*;"),
                IMPORT.matcher(statements).results().map(line -> line.group()))
            .collect(Collectors.joining("\n"));
    return "%s\nclass Statements { public static void main(String[] args) throws Exception {\n%s}}"
        .formatted(imports, IMPORT.matcher(statements).replaceAll(""));
  }
}
