package org.boolfactor.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** A page of the manual, as far as it can be checked. */
record Page(Path file) {
  private static final Pattern FENCE = Pattern.compile("(?ms)^```(\\w*)\\n(.*?)^```$");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");
  private static final Pattern LINK = Pattern.compile("\\]\\(([^):]+)\\)");

  /** What stands between two fences. */
  record Block(String language, String content) {}

  static Page named(String name) {
    return new Page(Invocation.ROOT.resolve(name));
  }

  List<Block> blocks() throws IOException {
    return FENCE
        .matcher(Files.readString(file))
        .results()
        .map(block -> new Block(block.group(1), block.group(2)))
        .toList();
  }

  List<String> blocks(String language) throws IOException {
    return blocks().stream()
        .filter(block -> block.language.equals(language))
        .map(Block::content)
        .toList();
  }

  /** Returns the targets of the links within the project, such as {@code rules.md#bounds}. */
  List<String> links() throws IOException {
    return LINK.matcher(prose()).results().map(link -> link.group(1)).toList();
  }

  /** Returns the names under which the headings can be linked. */
  List<String> anchors() throws IOException {
    return HEADING
        .matcher(prose())
        .results()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(heading -> heading.replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  private String prose() throws IOException {
    return FENCE.matcher(Files.readString(file)).replaceAll("");
  }

  @Override
  public String toString() {
    return file.getFileName().toString();
  }
}
