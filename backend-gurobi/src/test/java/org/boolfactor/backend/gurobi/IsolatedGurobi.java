package org.boolfactor.backend.gurobi;

import com.gurobi.gurobi.GRB;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Arrays;
import org.boolfactor.backend.IntegerProgramBackend;

/** Loads the backend apart from the test double: with Gurobi's real jar, or with none. */
final class IsolatedGurobi extends URLClassLoader {
  /** A native library belongs to one class loader, so there is one for all tests. */
  static final IsolatedGurobi REAL = new IsolatedGurobi(GurobiBackend.class, GRB.class);

  static final IsolatedGurobi WITHOUT_JAR = new IsolatedGurobi(GurobiBackend.class);

  private IsolatedGurobi(Class<?>... fromTheirJars) {
    super(
        Arrays.stream(fromTheirJars)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
            .toArray(URL[]::new),
        IsolatedGurobi.class.getClassLoader());
  }

  IntegerProgramBackend backend() {
    try {
      return loadClass(GurobiBackend.class.getName())
          .asSubclass(IntegerProgramBackend.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    if (!name.contains(".gurobi.")) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    return loaded != null ? loaded : findClass(name);
  }
}
