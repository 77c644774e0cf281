package org.boolfactor.backend.gurobi;

import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.boolfactor.backend.BackendUnavailableException;
import org.boolfactor.backend.Deadline;

/**
 * Started environments under one table of parameters. Each holds a licence session or a server job
 * and is not thread-safe, so a few are lent in turn. Another is started only when all are lent, and
 * if that fails, the pool makes do with those it has. Thread-safe.
 */
final class EnvironmentPool {
  private static final long POLL_MILLIS = 10;

  private final Parameters parameters;
  private final Deque<GRBEnv> idle = new ArrayDeque<>();

  /** How many are idle, lent or starting. */
  private int open;

  private int limit;

  EnvironmentPool(Parameters parameters) {
    this.parameters = parameters;
    limit = parameters.sessions();
  }

  /**
   * Lends an environment, or nothing if the deadline passes or the thread is interrupted while all
   * are lent.
   *
   * @throws BackendUnavailableException if not even one starts
   */
  Optional<GRBEnv> borrow(Deadline deadline) {
    while (true) {
      synchronized (this) {
        while (idle.isEmpty() && open >= limit) {
          if (deadline.hasPassed()) {
            return Optional.empty();
          }
          try {
            wait(POLL_MILLIS);
          } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
          }
        }
        if (!idle.isEmpty()) {
          return Optional.of(idle.pop());
        }
        open++;
      }
      // A start may wait for a server, so it holds no lock.
      try {
        return Optional.of(start());
      } catch (RuntimeException | LinkageError e) {
        if (!shrink() || !(e instanceof BackendUnavailableException)) {
          throw e;
        }
      }
    }
  }

  synchronized void giveBack(GRBEnv environment) {
    idle.push(environment);
    notifyAll();
  }

  /** Ends the sessions that are not lent, and forgets a start that failed. */
  synchronized void disposeIdle() throws GRBException {
    limit = parameters.sessions();
    while (!idle.isEmpty()) {
      open--;
      idle.pop().dispose();
    }
  }

  /** Takes back a failed start, and returns whether there are other environments to wait for. */
  private synchronized boolean shrink() {
    limit = Math.max(1, --open);
    notifyAll();
    return open > 0;
  }

  private GRBEnv start() {
    try {
      GRBEnv environment = new GRBEnv(true);
      try {
        parameters.applyTo(environment);
        environment.start();
        return environment;
      } catch (GRBException | RuntimeException e) {
        environment.dispose();
        throw e;
      }
    } catch (GRBException e) {
      throw GurobiBackend.unavailable(
          "Gurobi has no licence that works here (error %s: %s): point GRB_LICENSE_FILE at one."
              .formatted(e.getErrorCode(), String.valueOf(e.getMessage()).strip()),
          e);
    }
  }
}
