package org.boolfactor.backend.ortools;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.boolfactor.backend.IntegerProgramBackend;
import org.boolfactor.backend.PresolvedCoverage;
import org.boolfactor.backend.ProblemKind;
import org.boolfactor.backend.SolveOptions;
import org.boolfactor.program.BinaryProgram;
import org.boolfactor.program.CoverageBatch;
import org.boolfactor.program.CoverageSolution;
import org.boolfactor.program.ProgramSolution;

/** The backend {@code cpsat}. Its native parameters are the fields of {@code SatParameters}. */
public final class CpSatBackend implements IntegerProgramBackend {
  /** Creates the backend, loading nothing. */
  public CpSatBackend() {}

  @Override
  public ProgramSolution solve(
      BinaryProgram program, Optional<BitSet> start, SolveOptions options) {
    OrTools.load();
    return CpSat.solve(program, start, options);
  }

  @Override
  public CoverageSolution solveCoverage(CoverageBatch batch, SolveOptions options) {
    // The constraints are clauses, which CP-SAT leaves out of its linear relaxation unless told.
    Map<String, String> parameters = new HashMap<>(options.parameters());
    parameters.putIfAbsent("linearization_level", "2");
    return PresolvedCoverage.solve(this, batch, options.withParameters(parameters));
  }

  @Override
  public String version() {
    return "OR-Tools " + OrTools.load();
  }

  @Override
  public int suitability(ProblemKind kind) {
    return kind == ProblemKind.PROGRAM ? 80 : 20;
  }

  @Override
  public void prepare(Map<String, String> parameters) {
    OrTools.load();
    CpSat.check(parameters);
  }
}
