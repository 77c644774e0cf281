package org.boolfactor.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A page of the manual, as far as it can be run. */
record Page(Path file) {
  private static final Pattern FENCE = Pattern.compile("(?ms)^```(\\w*)\\n(.*?)^```$");

  static Page named(String name) {
    return new Page(Invocation.ROOT.resolve(name));
  }

  List<String> blocks(String language) throws IOException {
    return FENCE
        .matcher(Files.readString(file))
        .results()
        .filter(block -> block.group(1).equals(language))
        .map((MatchResult block) -> block.group(2))
        .toList();
  }

  @Override
  public String toString() {
    return file.getFileName().toString();
  }
}
