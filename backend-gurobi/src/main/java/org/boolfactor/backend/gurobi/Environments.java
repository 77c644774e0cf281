package org.boolfactor.backend.gurobi;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Gurobi's environments, which are costly to start and not thread-safe: each is lent to one thread
 * at a time and then kept for the next. They are kept by the user's parameters, since those of a
 * licence server must be set before the start. Thread-safe.
 */
final class Environments {
  private final Map<Map<String, String>, Queue<GRBEnv>> idle = new ConcurrentHashMap<>();

  /** Work that needs an environment, and keeps no hold on it. */
  interface Work<T> {
    T in(GRBEnv environment) throws GRBException;
  }

  <T> T use(Map<String, String> parameters, Work<T> work) {
    Queue<GRBEnv> queue =
        idle.computeIfAbsent(Map.copyOf(parameters), unused -> new ConcurrentLinkedQueue<>());
    try {
      GRBEnv kept = queue.poll();
      GRBEnv environment = kept != null ? kept : start(parameters);
      try {
        return work.in(environment);
      } finally {
        queue.add(environment);
      }
    } catch (GRBException e) {
      throw explain(e);
    }
  }

  /** Checks the parameters and the licence, by starting an environment. */
  void check(Map<String, String> parameters) {
    use(parameters, environment -> environment);
  }

  /** Returns the version of the jar in use; GRB's constants would give the one compiled against. */
  String version() {
    return Objects.requireNonNullElse(GRB.class.getPackage().getImplementationVersion(), "unknown");
  }

  void disposeIdle() {
    try {
      for (Queue<GRBEnv> queue : idle.values()) {
        for (GRBEnv kept = queue.poll(); kept != null; kept = queue.poll()) {
          kept.dispose();
        }
      }
    } catch (GRBException e) {
      throw explain(e);
    }
  }

  private static GRBEnv start(Map<String, String> parameters) throws GRBException {
    GRBEnv environment = new GRBEnv(true);
    try {
      environment.set("OutputFlag", "0");
      // The default gap reports as optimal what may be whole errors away.
      environment.set("MIPGap", "0");
      parameters.forEach((name, value) -> set(environment, name, value));
      environment.start();
      return environment;
    } catch (GRBException e) {
      environment.dispose();
      throw GurobiBackend.unavailable(
          "Gurobi has no licence that works here (error %d: %s): point GRB_LICENSE_FILE at one."
              .formatted(e.getErrorCode(), String.valueOf(e.getMessage()).strip()),
          e);
    } catch (IllegalArgumentException e) {
      environment.dispose();
      throw e;
    }
  }

  private static void set(GRBEnv environment, String name, String value) {
    try {
      environment.set(name, value);
    } catch (GRBException e) {
      throw new IllegalArgumentException(
          "Backend gurobi refuses the parameter %s (%s): correct or remove it."
              .formatted(name, String.valueOf(e.getMessage()).strip()),
          e);
    }
  }

  private static RuntimeException explain(GRBException e) {
    return e.getErrorCode() == GRB.Error.SIZE_LIMIT_EXCEEDED
        ? GurobiBackend.unavailable("The program is too large for this Gurobi licence.", e)
        : new IllegalStateException(
            "Gurobi failed with error " + e.getErrorCode() + ": " + e.getMessage(), e);
  }
}
