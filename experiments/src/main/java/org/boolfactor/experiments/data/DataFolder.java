package org.boolfactor.experiments.data;

import java.nio.file.Files;
import java.nio.file.Path;
import org.boolfactor.formats.read.MatrixFiles;
import org.boolfactor.matrix.Matrix;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that says where the public data is. */
public final class DataFolder {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      defaultValue = "${env:BMF_DATA}",
      description = "The folder of the public data. Default: BMF_DATA.")
  private @Nullable Path folder;

  Path path() {
    if (folder == null) {
      throw new IllegalArgumentException(
          "There is no data folder: give --data DIR or set BMF_DATA."
              + " 'experiments/run download --data DIR' fills one.");
    }
    return folder;
  }

  boolean has(String name) {
    return Files.exists(path().resolve(name));
  }

  /** Reads a matrix, such as {@code faces/CBCL.mat}. */
  public Matrix read(String name) {
    Path file = path().resolve(name);
    if (!has(name)) {
      throw new IllegalArgumentException(
          file + " is missing: correct --data, or fetch it with 'experiments/run download'.");
    }
    return MatrixFiles.read(file);
  }
}
