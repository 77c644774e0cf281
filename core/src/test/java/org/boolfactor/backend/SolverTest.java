package org.boolfactor.backend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.program.BinaryProgram;
import org.boolfactor.program.CostMatrix;
import org.boolfactor.program.CoverageBatch;
import org.boolfactor.program.CoverageSolution;
import org.boolfactor.program.ProgramSolution;
import org.boolfactor.program.Termination;
import org.junit.jupiter.api.Test;

class SolverTest {
  private static final CoverageBatch BATCH =
      new CoverageBatch(
          BitMatrix.builder(1, 1).set(0, 0).build(),
          CostMatrix.of(1, new long[] {5}),
          1,
          BitMatrix.zeros(1, 1));

  /** A backend that gives one answer to every program. */
  private record Canned(String name, int suitability, boolean available, ProgramSolution answer)
      implements IntegerProgramBackend {
    @Override
    public ProgramSolution solve(
        BinaryProgram program, Optional<BitSet> start, SolveOptions options) {
      return answer;
    }

    @Override
    public int suitability(ProblemKind kind) {
      return suitability;
    }

    @Override
    public void prepare(Map<String, String> parameters) {
      if (!available) {
        throw new BackendUnavailableException("No licence.");
      }
    }
  }

  private static ProgramSolution answer(Termination termination, long ones, long bound) {
    return new ProgramSolution(termination, Optional.of(BitSet.valueOf(new long[] {ones})), bound);
  }

  private static CoverageSolution solveWith(ProgramSolution answer) {
    try (Solver solver =
        new Backends(List.of(new Canned("canned", 0, true, answer))).open("canned", Map.of())) {
      return solver.solveCoverage(BATCH, SolveOptions.unlimited());
    }
  }

  @Test
  void autoTakesTheBestSuitedThatCanRunButANamedBackendIsNeverReplaced() {
    ProgramSolution right = answer(Termination.OPTIMAL, 0, 0);
    Backends backends =
        new Backends(
            List.of(
                new Canned("a", 10, true, right),
                new Canned("b", 50, true, right),
                new Canned("c", 90, false, right)));
    try (Solver solver = backends.open(Backends.AUTO, Map.of())) {
      solver.solveCoverage(BATCH, SolveOptions.unlimited());
      assertThat(solver.uses()).extracting(BackendUse::backend).containsExactly("b");
    }
    assertThatThrownBy(() -> backends.open("c", Map.of()))
        .isInstanceOf(BackendUnavailableException.class)
        .hasMessageContainingAll("No licence.", "a, b");
  }

  @Test
  void aWrongAnswerIsReportedAsTheBackendsBug() {
    for (ProgramSolution wrong :
        List.of(
            answer(Termination.LIMIT, 0b01, 0),
            answer(Termination.LIMIT, 0, 1),
            answer(Termination.OPTIMAL, 0b11, 0),
            new ProgramSolution(Termination.INFEASIBLE, Optional.empty(), 0))) {
      assertThatThrownBy(() -> solveWith(wrong)).hasMessageContainingAll("Backend canned", "bug");
    }
  }

  @Test
  void anUnprovenAnswerNeverReplacesABetterStart() {
    assertThat(solveWith(answer(Termination.LIMIT, 0b11, 0)).choices()).isEqualTo(BATCH.start());
  }

  @Test
  void aListenerHearsOfEachProblem() {
    List<CoverageBatch> heard = new ArrayList<>();
    SolverListener listener =
        new SolverListener() {
          @Override
          public void solved(CoverageBatch batch, SolveOptions options, Duration time) {
            heard.add(batch);
          }
        };
    Backends backends =
        new Backends(List.of(new Canned("a", 0, true, answer(Termination.OPTIMAL, 0, 0))));
    try (Solver solver = backends.withListener(listener).open("a", Map.of())) {
      solver.solveCoverage(BATCH, SolveOptions.unlimited());
    }
    assertThat(heard).containsExactly(BATCH);
  }

  @Test
  void aFloatingPointClaimOfInfeasibilityStandsOnlyForModestCoefficients() {
    assertThat(
            ProgramSolution.recountedInfeasible(unreachable(1_000_000), Optional.empty())
                .termination())
        .isEqualTo(Termination.INFEASIBLE);
    assertThat(
            ProgramSolution.recountedInfeasible(unreachable(1_000_001), Optional.empty())
                .termination())
        .isEqualTo(Termination.GAVE_UP);
  }

  private static BinaryProgram unreachable(long coefficient) {
    BinaryProgram.Builder program = BinaryProgram.builder();
    return program
        .atLeast(new int[] {program.addVariable(1)}, new long[] {coefficient}, coefficient + 1)
        .build();
  }
}
