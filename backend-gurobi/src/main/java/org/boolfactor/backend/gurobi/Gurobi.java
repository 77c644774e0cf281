package org.boolfactor.backend.gurobi;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.boolfactor.backend.Deadline;
import org.boolfactor.backend.SolveOptions;
import org.boolfactor.program.BinaryProgram;
import org.boolfactor.program.ProgramSolution;

/**
 * Gurobi's library, once its jar is known to be there. It keeps a pool of environments for each
 * table of parameters, since those of a licence server must be set before the start. Thread-safe.
 */
final class Gurobi {
  private final Map<Parameters, EnvironmentPool> pools = new ConcurrentHashMap<>();

  /** Loads the native library. An environment that is not started takes no licence. */
  void load() {
    try {
      new GRBEnv(true).dispose();
    } catch (GRBException e) {
      throw explain(e);
    }
  }

  /** Checks the parameters and the licence by starting an environment, which it keeps. */
  void start(Map<String, String> parameters) {
    EnvironmentPool pool = pool(parameters);
    // If all are lent, they did start, and there is no need to wait for one.
    pool.borrow(Deadline.none().orWhen(() -> true)).ifPresent(pool::giveBack);
  }

  ProgramSolution solve(BinaryProgram program, Optional<BitSet> start, SolveOptions options) {
    GurobiSolve solve = new GurobiSolve(program, start, options);
    EnvironmentPool pool = pool(options.parameters());
    Optional<GRBEnv> environment = pool.borrow(options.deadline());
    if (environment.isEmpty()) {
      return solve.unsolved(options.deadline().termination());
    }
    try {
      return solve.solveIn(environment.get());
    } catch (GRBException e) {
      throw explain(e);
    } finally {
      pool.giveBack(environment.get());
    }
  }

  /** Returns the version of the jar in use; GRB's constants would give the one compiled against. */
  String version() {
    return Objects.requireNonNullElse(GRB.class.getPackage().getImplementationVersion(), "unknown");
  }

  void disposeIdle() {
    try {
      for (EnvironmentPool pool : pools.values()) {
        pool.disposeIdle();
      }
    } catch (GRBException e) {
      throw explain(e);
    }
  }

  private EnvironmentPool pool(Map<String, String> parameters) {
    return pools.computeIfAbsent(new Parameters(parameters), EnvironmentPool::new);
  }

  private static RuntimeException explain(GRBException e) {
    String error = "error " + e.getErrorCode() + ": " + String.valueOf(e.getMessage()).strip();
    return switch (e.getErrorCode()) {
      case GRB.Error.SIZE_LIMIT_EXCEEDED ->
          GurobiBackend.unavailable(
              "The program is too large for this Gurobi licence (error 10010): use a full one.", e);
      case GRB.Error.NO_LICENSE, GRB.Error.NETWORK, GRB.Error.JOB_REJECTED, GRB.Error.CLOUD ->
          GurobiBackend.unavailable(
              "Gurobi lost its licence or its server (" + error + "): check both.", e);
      default -> new IllegalStateException("Gurobi failed with " + error, e);
    };
  }
}
