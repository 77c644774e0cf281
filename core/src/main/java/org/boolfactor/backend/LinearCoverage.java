package org.boolfactor.backend;

import java.util.BitSet;
import java.util.Optional;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.program.CoverageBatch;
import org.boolfactor.program.CoverageProgram;
import org.boolfactor.program.CoverageSolution;
import org.boolfactor.program.ProgramSolution;
import org.boolfactor.program.Termination;

/** Solves coverage problems one by one as linear programs. */
final class LinearCoverage {
  private LinearCoverage() {}

  static CoverageSolution solve(
      IntegerProgramBackend backend, CoverageBatch batch, SolveOptions options) {
    int sets = batch.sets().rows();
    BitMatrix.Builder choices = BitMatrix.builder(sets, batch.problems());
    Termination termination = Termination.OPTIMAL;
    int proven = 0;
    for (int problem = 0; problem < batch.problems(); problem++) {
      BitSet found = null;
      if (options.deadline().hasPassed()) {
        termination = options.deadline().termination();
      } else {
        CoverageProgram written = options.formulation().write(batch, problem);
        Optional<BitSet> start = Optional.of(written.start());
        ProgramSolution answer = backend.solve(written.program(), start, options);
        answer = AnswerCheck.of(backend, written.program(), start, answer);
        found = answer.ones().orElseThrow();
        if (answer.termination() == Termination.OPTIMAL) {
          proven++;
        } else {
          termination = answer.termination();
        }
      }
      for (int set = 0; set < sets; set++) {
        if (found != null ? found.get(set) : batch.start().get(set, problem)) {
          choices.set(set, problem);
        }
      }
    }
    return new CoverageSolution(termination, choices.build(), proven);
  }
}
