package org.boolfactor.backend.ortools;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.boolfactor.backend.Deadline;
import org.boolfactor.backend.SolveOptions;
import org.boolfactor.conformance.RandomProblems;
import org.boolfactor.program.BinaryProgram;
import org.boolfactor.program.ProgramSolution;
import org.boolfactor.program.Termination;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class NativeSolveTest {
  private final BinaryProgram program = new RandomProblems(1).hardProgram();
  private final Optional<BitSet> start = Optional.of(new BitSet());

  @Test
  void leavesADeafSolverBehindAndKeepsAskingItToStop() {
    AtomicBoolean begun = new AtomicBoolean();
    AtomicBoolean listening = new AtomicBoolean();
    CompletableFuture<ProgramSolution> stopped = new CompletableFuture<>();
    NativeSolve solve = new NativeSolve(program, start, Deadline.none().orWhen(begun::get));
    Runnable interrupt =
        () -> {
          if (listening.get()) {
            stopped.complete(solve.unsolved());
          }
        };

    ProgramSolution answer =
        solve.run(
            () -> {
              begun.set(true);
              return solve.search(stopped::join, interrupt);
            });

    assertThat(answer)
        .isEqualTo(new ProgramSolution(Termination.CANCELLED, start, program.trivialBound()));
    listening.set(true);
    assertThat(stopped.join()).isEqualTo(answer);
  }

  @Test
  void stopsForAnInterruptAndKeepsTheFlag() {
    Thread.currentThread().interrupt();
    ProgramSolution answer = new CpSatBackend().solve(program, start, SolveOptions.unlimited());
    assertThat(Thread.interrupted()).isTrue();
    assertThat(answer.termination()).isEqualTo(Termination.CANCELLED);
  }
}
