package org.boolfactor.backend.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;

/**
 * Solves a file with the SCIP inside OR-Tools. The LP parser that OR-Tools offers to Java reads
 * only a dialect of its own, so SCIP's is called directly.
 */
final class ScipReader {
  private static final int OKAY = 1;

  private ScipReader() {}

  static OptionalLong optimum(Path file) throws IOException {
    NativeLibrary library = loadedLibrary();
    PointerByReference handle = new PointerByReference();
    call(library, "SCIPcreate", handle);
    Pointer scip = handle.getValue();
    try {
      library.getFunction("SCIPsetMessagehdlrQuiet").invokeVoid(new Object[] {scip, 1});
      call(library, "SCIPincludeDefaultPlugins", scip);
      call(library, "SCIPreadProb", scip, file.toString(), "lp");
      call(library, "SCIPsolve", scip);
      Object[] self = {scip};
      return library.getFunction("SCIPgetNSols").invokeInt(self) == 0
          ? OptionalLong.empty()
          : OptionalLong.of(
              Math.round(library.getFunction("SCIPgetPrimalbound").invokeDouble(self)));
    } finally {
      call(library, "SCIPfree", handle);
    }
  }

  private static NativeLibrary loadedLibrary() throws IOException {
    Path maps = Path.of("/proc/self/maps");
    assumeTrue(Files.exists(maps), "Only Linux tells where the library was unpacked.");
    String line =
        Files.readAllLines(maps).stream()
            .filter(l -> l.contains("libscip"))
            .findFirst()
            .orElseThrow();
    return NativeLibrary.getInstance(line.substring(line.indexOf('/')));
  }

  private static void call(NativeLibrary library, String function, Object... arguments) {
    assertThat(library.getFunction(function).invokeInt(arguments)).as(function).isEqualTo(OKAY);
  }
}
