package org.boolfactor.experiments.harness;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A further JVM with the same Java and class path as this one. */
public final class FreshJvm {
  private FreshJvm() {}

  /** Prepares one that has the given options and runs the class's main method. */
  public static ProcessBuilder running(
      Class<?> main, List<String> options, List<String> arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(arguments);
    return new ProcessBuilder(command);
  }
}
