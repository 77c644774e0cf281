package org.boolfactor.exact;

import java.util.BitSet;
import java.util.Optional;
import org.boolfactor.backend.IntegerProgramBackend;
import org.boolfactor.backend.ProblemKind;
import org.boolfactor.backend.SolveOptions;
import org.boolfactor.program.BinaryProgram;
import org.boolfactor.program.CoverageBatch;
import org.boolfactor.program.CoverageSolution;
import org.boolfactor.program.ProgramSolution;
/** Proves optima in pure Java, and returns its best when a limit cuts it short. */
public final class ExactBackend implements IntegerProgramBackend {
  /** Creates the backend. */
  public ExactBackend() {}

  @Override
  public int suitability(ProblemKind kind) {
    return kind == ProblemKind.PROGRAM ? 30 : 90;
  }

  @Override
  public ProgramSolution solve(
      BinaryProgram program, Optional<BitSet> start, SolveOptions options) {
    return new ProgramSearch(program, options).solve(start);
  }

  @Override
  public CoverageSolution solveCoverage(CoverageBatch batch, SolveOptions options) {
    return new CoverageSearch(batch, options).solve();
  }
}
