package org.boolfactor.internal.job;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.boolfactor.algorithm.FactorizationAlgorithm;
import org.boolfactor.algorithm.Initializer;
import org.boolfactor.algorithm.Plugin;
import org.boolfactor.internal.paper.PaperAlgorithm;
import org.boolfactor.internal.paper.PaperInitializer;
import org.boolfactor.internal.run.Methods;
import org.boolfactor.internal.search.SearchAlgorithm;
import org.boolfactor.run.Settings;

/** The installed algorithms and initializers, the built-in ones first. */
public record Catalog(List<FactorizationAlgorithm> algorithms, List<Initializer> initializers) {
  /** What is there without any plug-in. */
  public static final Catalog BUILT_IN =
      new Catalog(
          Stream.concat(Stream.of(new SearchAlgorithm()), PaperAlgorithm.all().stream()).toList(),
          PaperInitializer.all());

  /** Refuses two plug-ins of one kind and name. */
  public Catalog {
    algorithms = distinct(algorithms);
    initializers = distinct(initializers);
  }

  /** Returns the plug-ins that the settings name. */
  public Methods select(Settings settings) {
    return new Methods(
        named(algorithms, "algorithm", settings.algorithmName()),
        named(initializers, "initializer", settings.initializationName()));
  }

  private static <T extends Plugin> List<T> distinct(List<T> plugins) {
    Set<String> names = new HashSet<>();
    for (T plugin : plugins) {
      if (!names.add(plugin.name())) {
        throw new IllegalArgumentException(
            "The name '%s' of %s is taken: rename or remove that plug-in."
                .formatted(plugin.name(), plugin.getClass().getName()));
      }
    }
    return List.copyOf(plugins);
  }

  private static <T extends Plugin> T named(List<T> plugins, String kind, String name) {
    List<String> names = plugins.stream().map(Plugin::name).toList();
    if (!names.contains(name)) {
      throw new IllegalArgumentException(
          "There is no %s '%s': choose from %s.".formatted(kind, name, String.join(", ", names)));
    }
    return plugins.get(names.indexOf(name));
  }
}
