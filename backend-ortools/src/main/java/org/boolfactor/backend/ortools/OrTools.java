package org.boolfactor.backend.ortools;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import org.boolfactor.backend.BackendUnavailableException;
import org.jspecify.annotations.Nullable;

/** The native library, loaded on first use. */
final class OrTools {
  private static volatile @Nullable String version;

  private OrTools() {}

  /** Loads the library if that is still to do, and returns its version. */
  static String load() {
    String loaded = version;
    if (loaded == null) {
      try {
        Loader.loadNativeLibraries();
        // The loader swallows its failures; only a native call shows them.
        loaded = OrToolsVersion.getVersionString();
        version = loaded;
      } catch (RuntimeException | LinkageError e) {
        throw new BackendUnavailableException(
            ("OR-Tools did not load on %s %s (%s). It needs its jar for this platform,"
                    + " protobuf-java 4.33.1 or newer, and a java.io.tmpdir that it can unpack"
                    + " into and run from.")
                .formatted(System.getProperty("os.name"), System.getProperty("os.arch"), e),
            e);
      }
    }
    return loaded;
  }
}
