package org.boolfactor.backend.gurobi;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Looks where Gurobi looks for a licence, without trying one. */
final class Licence {
  private static final List<String> SERVER_VARIABLES =
      List.of("GRB_COMPUTESERVER", "GRB_CSMANAGER", "GRB_TOKENSERVER", "GRB_CLOUDACCESSID");

  /** The folders in which those named gurobi, or that and a version, may hold the file. */
  private static final List<String> INSTALL_ROOTS = List.of("/opt", "/Library", "C:\\");

  private Licence() {}

  /** Returns whether there is a licence file, or a variable that names a server. */
  static boolean isConfigured(Map<String, String> variables, File home) {
    String named = variables.get("GRB_LICENSE_FILE");
    if (SERVER_VARIABLES.stream().anyMatch(variables::containsKey)) {
      return true;
    }
    return named != null
        ? new File(named).isFile()
        : Stream.concat(
                Stream.of(new File("."), home), INSTALL_ROOTS.stream().flatMap(Licence::installs))
            .anyMatch(folder -> new File(folder, "gurobi.lic").isFile());
  }

  private static Stream<File> installs(String root) {
    File[] found = new File(root).listFiles((parent, name) -> name.matches("gurobi\\d*"));
    return found == null ? Stream.empty() : Arrays.stream(found);
  }
}
