package org.boolfactor.backend;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The installed backends, by name. */
public final class Backends {
  /** The choice that gives each kind of problem to the backend that suits it best. */
  public static final String AUTO = "auto";

  private final Map<String, IntegerProgramBackend> byName = new TreeMap<>();

  /** Takes backends of distinct names. */
  public Backends(Collection<? extends IntegerProgramBackend> backends) {
    for (IntegerProgramBackend backend : backends) {
      if (backend.name().equals(AUTO) || byName.put(backend.name(), backend) != null) {
        throw new IllegalArgumentException(
            "The name '%s' of %s is taken: rename or remove that backend."
                .formatted(backend.name(), backend.getClass().getName()));
      }
    }
  }

  /** Returns the names in alphabetical order, without loading anything. */
  public List<String> names() {
    return List.copyOf(byName.keySet());
  }

  /** Tries each backend and says whether it can run. This loads native code. */
  public List<BackendStatus> statuses() {
    return byName.values().stream().map(Backends::status).toList();
  }

  /**
   * Opens a solver on one backend or on {@link #AUTO}.
   *
   * @param parameters native parameters by backend name
   * @throws BackendUnavailableException if the named backend cannot run here
   */
  public Solver open(String name, Map<String, Map<String, String>> parameters) {
    parameters.keySet().forEach(this::named);
    if (name.equals(AUTO)) {
      return new Solver(List.copyOf(byName.values()), parameters);
    }
    IntegerProgramBackend backend = named(name);
    try {
      backend.prepare(parameters.getOrDefault(name, Map.of()));
    } catch (BackendUnavailableException e) {
      List<String> others = names().stream().filter(other -> !other.equals(name)).toList();
      throw new BackendUnavailableException(
          "Backend %s is unavailable. %s Other backends: %s."
              .formatted(name, e.getMessage(), String.join(", ", others)),
          e);
    }
    return new Solver(List.of(backend), parameters);
  }

  private IntegerProgramBackend named(String name) {
    IntegerProgramBackend backend = byName.get(name);
    if (backend == null) {
      throw new IllegalArgumentException(
          "There is no backend '%s': choose from %s."
              .formatted(
                  name,
                  Stream.concat(Stream.of(AUTO), names().stream())
                      .collect(Collectors.joining(", "))));
    }
    return backend;
  }

  private static BackendStatus status(IntegerProgramBackend backend) {
    try {
      backend.prepare(Map.of());
      return new BackendStatus(backend.name(), Optional.of(backend.version()), Optional.empty());
    } catch (RuntimeException | LinkageError e) {
      String reason = Objects.requireNonNullElse(e.getMessage(), e.toString());
      return new BackendStatus(backend.name(), Optional.empty(), Optional.of(reason));
    } finally {
      backend.release();
    }
  }
}
