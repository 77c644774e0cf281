package org.boolfactor.backend.heuristic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.boolfactor.backend.IntegerProgramBackend;
import org.boolfactor.backend.SolveOptions;
import org.boolfactor.conformance.BackendConformance;
import org.boolfactor.conformance.BruteForce;
import org.boolfactor.conformance.RandomProblems;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.program.BinaryProgram;
import org.boolfactor.program.CoverageBatch;
import org.boolfactor.program.CoverageSolution;
import org.boolfactor.program.ProgramSolution;
import org.boolfactor.program.Termination;
import org.junit.jupiter.api.Test;

class GreedyBackendTest extends BackendConformance {
  private final RandomProblems problems = new RandomProblems(3);

  @Override
  protected IntegerProgramBackend backend() {
    return new GreedyBackend();
  }

  @Override
  protected boolean proves() {
    return false;
  }

  @Test
  void noFlipOrSwapImprovesAnAnswer() {
    for (int trial = 0; trial < 60; trial++) {
      int sets = 2 + trial % 12;
      CoverageBatch batch = problems.weightedBatch(sets, 90, 1, trial % 2 == 0 ? sets : sets / 2);
      CoverageSolution answer = backend().solveCoverage(batch, SolveOptions.unlimited());
      assertThat(answer.termination()).isEqualTo(Termination.GAVE_UP);
      assertThat(answer.proven()).isZero();
      long cost = batch.objectives(answer.choices())[0];
      for (int out = 0; out < sets; out++) {
        for (int in = -1; in < sets; in++) {
          BitMatrix neighbour = exchange(answer.choices(), out, in);
          if (batch.isFeasible(neighbour)) {
            assertThat(batch.objectives(neighbour)[0]).isGreaterThanOrEqualTo(cost);
          }
        }
      }
    }
  }

  @Test
  void flipsReachTheOptimumOfMostSmallProgramsAndClaimNothing() {
    int reached = 0;
    for (int trial = 0; trial < 100; trial++) {
      BinaryProgram program = problems.program(10, 4);
      ProgramSolution answer = backend().solve(program, Optional.empty(), SolveOptions.unlimited());
      assertThat(answer.termination()).isEqualTo(Termination.GAVE_UP);
      OptionalLong found = answer.ones().stream().mapToLong(program::objective).min();
      reached += found.equals(BruteForce.optimum(program)) ? 1 : 0;
    }
    assertThat(reached).isGreaterThanOrEqualTo(90);
  }

  private static BitMatrix exchange(BitMatrix choice, int out, int in) {
    BitMatrix.Builder changed = BitMatrix.builder(choice.rows(), 1);
    IntStream.range(0, choice.rows())
        .filter(set -> set == in || (set != out && choice.get(set, 0)))
        .forEach(set -> changed.set(set, 0));
    return changed.build();
  }
}
