package org.boolfactor;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.Singleton;
import com.google.inject.multibindings.Multibinder;
import java.util.ServiceLoader;
import java.util.Set;
import org.boolfactor.backend.Backends;
import org.boolfactor.backend.IntegerProgramBackend;
import org.boolfactor.run.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * Provides a {@link Factorizer} wired to every backend that {@link ServiceLoader} finds. Bind more
 * backends with a {@link Multibinder} of {@link IntegerProgramBackend}.
 */
public final class BoolfactorModule extends AbstractModule {
  /** Creates a module that looks for backends with the thread's context class loader. */
  public BoolfactorModule() {}

  @Override
  protected void configure() {
    Multibinder<IntegerProgramBackend> backends =
        Multibinder.newSetBinder(binder(), IntegerProgramBackend.class);
    ServiceLoader.load(IntegerProgramBackend.class).stream()
        .forEach(found -> backends.addBinding().to(found.type()));
  }

  @Provides
  @Singleton
  Factorizer factorizer(Set<IntegerProgramBackend> backends) {
    return new Factorizer(new Backends(backends), new Monitor() {});
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BoolfactorModule;
  }

  @Override
  public int hashCode() {
    return BoolfactorModule.class.hashCode();
  }
}
