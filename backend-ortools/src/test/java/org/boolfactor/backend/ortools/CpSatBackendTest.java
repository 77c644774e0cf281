package org.boolfactor.backend.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Optional;
import org.boolfactor.backend.IntegerProgramBackend;
import org.boolfactor.backend.SolveOptions;
import org.boolfactor.conformance.BackendConformance;
import org.boolfactor.conformance.BruteForce;
import org.boolfactor.conformance.RandomProblems;
import org.boolfactor.program.BinaryProgram;
import org.boolfactor.program.ProgramSolution;
import org.boolfactor.program.Termination;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CpSatBackendTest extends BackendConformance {
  @Override
  protected IntegerProgramBackend backend() {
    return new CpSatBackend();
  }

  @ParameterizedTest
  @CsvSource({"linearization_level, high", "num_workers, -3"})
  void refusesABadValue(String name, String value) {
    assertThatThrownBy(() -> backend().prepare(Map.of(name, value)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(name);
  }

  @ParameterizedTest
  @CsvSource({"num_workers", "num_search_workers"})
  void takesEitherNameForItsWorkers(String name) {
    backend().prepare(Map.of(name, "2"));
    SolveOptions options = SolveOptions.unlimited().withParameters(Map.of(name, "2"));
    assertThat(backend().solve(new RandomProblems(1).program(5, 0), Optional.empty(), options))
        .extracting(ProgramSolution::termination)
        .isEqualTo(Termination.OPTIMAL);
  }

  @Test
  void provesCostsThatADoubleCannotTellApart() {
    BinaryProgram program = new RandomProblems(1).nearTies(100_000_000_000_000_000L, 1);
    assertThat(backend().solve(program, Optional.empty(), SolveOptions.unlimited()))
        .extracting(ProgramSolution::termination, ProgramSolution::bound)
        .containsExactly(Termination.OPTIMAL, BruteForce.optimum(program).orElseThrow());
  }

  @Test
  void takesAGapFromTheUserButDoesNotCallItOptimal() {
    Map<String, String> gap = Map.of("relative_gap_limit", "0.5");
    backend().prepare(gap);
    ProgramSolution answer =
        backend()
            .solve(
                new RandomProblems(1).hardProgram(),
                Optional.empty(),
                SolveOptions.unlimited().withParameters(gap));
    assertThat(answer.termination()).isEqualTo(Termination.LIMIT);
    assertThat(answer.ones()).isPresent();
  }
}
