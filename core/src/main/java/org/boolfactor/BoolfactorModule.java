package org.boolfactor;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.Singleton;
import com.google.inject.multibindings.Multibinder;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import org.boolfactor.algorithm.FactorizationAlgorithm;
import org.boolfactor.algorithm.Initializer;
import org.boolfactor.backend.Backends;
import org.boolfactor.backend.IntegerProgramBackend;
import org.boolfactor.internal.job.Catalog;
import org.boolfactor.run.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * Provides a {@link Factorizer} wired to every {@link IntegerProgramBackend}, {@link
 * FactorizationAlgorithm} and {@link Initializer} that {@link ServiceLoader} finds. Bind more of
 * them with a {@link Multibinder} of their interface.
 */
public final class BoolfactorModule extends AbstractModule {
  /** Creates a module that looks for plug-ins with the thread's context class loader. */
  public BoolfactorModule() {}

  @Override
  protected void configure() {
    bindAll(IntegerProgramBackend.class, List.of());
    bindAll(FactorizationAlgorithm.class, Catalog.BUILT_IN.algorithms());
    bindAll(Initializer.class, Catalog.BUILT_IN.initializers());
  }

  private <T> void bindAll(Class<T> kind, List<T> builtIn) {
    Multibinder<T> all = Multibinder.newSetBinder(binder(), kind);
    builtIn.forEach(plugin -> all.addBinding().toInstance(plugin));
    ServiceLoader.load(kind).stream().forEach(found -> all.addBinding().to(found.type()));
  }

  @Provides
  @Singleton
  Factorizer factorizer(
      Set<IntegerProgramBackend> backends,
      Set<FactorizationAlgorithm> algorithms,
      Set<Initializer> initializers) {
    Catalog catalog = new Catalog(List.copyOf(algorithms), List.copyOf(initializers));
    return new Factorizer(new Backends(backends), catalog, new Monitor() {});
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
