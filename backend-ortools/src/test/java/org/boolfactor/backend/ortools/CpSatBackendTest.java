package org.boolfactor.backend.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ContiguousSet;
import com.google.common.collect.Sets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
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
    BinaryProgram.Builder twoOfFour = BinaryProgram.builder();
    int[] variables =
        LongStream.of(3, 1, 4, 2)
            .mapToInt(offset -> twoOfFour.addVariable(offset - 100_000_000_000_000_000L))
            .toArray();
    BinaryProgram program = twoOfFour.atMost(variables, new long[] {1, 1, 1, 1}, 2).build();
    assertThat(backend().solve(program, Optional.empty(), SolveOptions.unlimited()))
        .extracting(ProgramSolution::termination, ProgramSolution::bound)
        .containsExactly(Termination.OPTIMAL, BruteForce.optimum(program).orElseThrow());
  }

  /** Each three of 30 elements are a set, so only counting shows that ten sets are needed. */
  @Test
  void provesAWideSetCoverWithLittleEffort() {
    List<Set<Integer>> sets = List.copyOf(Sets.combinations(ContiguousSet.closedOpen(0, 30), 3));
    BinaryProgram.Builder program = BinaryProgram.builder();
    sets.forEach(set -> program.addVariable(1));
    for (int element : ContiguousSet.closedOpen(0, 30)) {
      int[] holders =
          IntStream.range(0, sets.size()).filter(i -> sets.get(i).contains(element)).toArray();
      program.atLeast(holders, IntStream.of(holders).mapToLong(i -> 1).toArray(), 1);
    }
    assertThat(
            backend()
                .solve(program.build(), Optional.empty(), SolveOptions.unlimited().withEffort(0.1))
                .bound())
        .isEqualTo(10);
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
