package org.boolfactor.backend.gurobi;

import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import org.boolfactor.backend.BackendUnavailableException;
import org.boolfactor.backend.IntegerProgramBackend;
import org.boolfactor.backend.ProblemKind;
import org.boolfactor.backend.SolveOptions;
import org.boolfactor.program.BinaryProgram;
import org.boolfactor.program.ProgramSolution;
import org.jspecify.annotations.Nullable;

/**
 * The backend {@code gurobi}. Its native parameters have Gurobi's names, such as {@code MIPFocus}.
 *
 * <p>This class names none of Gurobi's, so it loads without Gurobi's jar and can say that the jar
 * is missing.
 */
public final class GurobiBackend implements IntegerProgramBackend {

  private volatile @Nullable Environments environments;

  /** Creates the backend, loading nothing. */
  public GurobiBackend() {}

  @Override
  public ProgramSolution solve(
      BinaryProgram program, Optional<BitSet> start, SolveOptions options) {
    return environments()
        .use(options.parameters(), new GurobiSolve(program, start, options)::solveIn);
  }

  @Override
  public String version() {
    return environments().version();
  }

  @Override
  public int suitability(ProblemKind kind) {
    return kind == ProblemKind.PROGRAM ? 90 : 30;
  }

  @Override
  public void prepare(Map<String, String> parameters) {
    try {
      environments().check(parameters);
    } catch (LinkageError e) {
      throw unavailable(
          "Gurobi's native library did not load (" + e + "): use a jar made for this platform.", e);
    }
  }

  @Override
  public void release() {
    Environments opened = environments;
    if (opened != null) {
      opened.disposeIdle();
    }
  }

  static BackendUnavailableException unavailable(String reason, Throwable cause) {
    return new BackendUnavailableException(reason + " Or use a free backend.", cause);
  }

  private synchronized Environments environments() {
    Environments opened = environments;
    if (opened == null) {
      try {
        Class.forName("com.gurobi.gurobi.GRBEnv", false, getClass().getClassLoader());
      } catch (ClassNotFoundException e) {
        throw unavailable(
            "Gurobi's jar not found: set GUROBI_HOME, or put the jar of Gurobi 11 or later in the"
                + " plug-in folder or on the class path.",
            e);
      }
      opened = new Environments();
      environments = opened;
    }
    return opened;
  }
}
