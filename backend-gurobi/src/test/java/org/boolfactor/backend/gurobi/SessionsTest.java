package org.boolfactor.backend.gurobi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.LicenceServer;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.boolfactor.backend.BackendUnavailableException;
import org.boolfactor.backend.BackendUse;
import org.boolfactor.backend.Backends;
import org.boolfactor.backend.Deadline;
import org.boolfactor.backend.IntegerProgramBackend;
import org.boolfactor.backend.SolveOptions;
import org.boolfactor.backend.Solver;
import org.boolfactor.conformance.RandomProblems;
import org.boolfactor.program.BinaryProgram;
import org.boolfactor.program.ProgramSolution;
import org.boolfactor.program.Termination;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the backend asks of a licence, against the test double. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SessionsTest {
  private static final int THREADS = 6;
  private static final int ANY = 1_000_000;
  private static final Optional<BitSet> ZEROS = Optional.of(new BitSet());

  private final GurobiBackend backend = new GurobiBackend();
  private final RandomProblems random = new RandomProblems(1);

  /** Answers with its start. */
  private static final class SpareBackend implements IntegerProgramBackend {
    @Override
    public ProgramSolution solve(
        BinaryProgram program, Optional<BitSet> start, SolveOptions options) {
      return new ProgramSolution(Termination.GAVE_UP, start, program.trivialBound());
    }
  }

  @AfterEach
  void endsEverySession() {
    backend.release();
    GRBEnv.license(ANY, ANY);
    assertThat(GRBEnv.OPEN).hasValue(0);
  }

  @ParameterizedTest
  @CsvSource({"9, , 2", "9, 1, 1", "9, 4, 4", "1, 2, 2"})
  void threadsShareTheSessionsThatStart(int licensed, String cap, int requests) {
    LicenceServer licence = GRBEnv.license(licensed, ANY);
    SolveOptions options =
        SolveOptions.unlimited().withParameters(cap == null ? Map.of() : Map.of("sessions", cap));
    backend.prepare(options.parameters());
    BinaryProgram endless = random.hardProgram();
    // No solve ends before every thread is solving or waiting, so all want a session at once.
    AtomicInteger absent = new AtomicInteger(THREADS);
    ThreadLocal<Integer> arrival = ThreadLocal.withInitial(absent::decrementAndGet);
    Deadline allArrived = Deadline.none().orWhen(() -> arrival.get() == 0 || absent.get() == 0);
    List<CompletableFuture<ProgramSolution>> answers =
        Stream.generate(
                () ->
                    CompletableFuture.supplyAsync(
                        () -> backend.solve(endless, ZEROS, options.withDeadline(allArrived)),
                        task -> new Thread(task).start()))
            .limit(THREADS)
            .toList();
    assertThat(answers)
        .extracting(answer -> answer.join().termination())
        .containsOnly(Termination.CANCELLED);
    assertThat(licence.requests()).isEqualTo(requests);
  }

  @Test
  void aListingStartsNoSessionButACheckDoes() {
    LicenceServer licence = GRBEnv.license(1, ANY);
    Backends backends = new Backends(List.of(backend));
    assertThat(backends.statuses()).hasSize(1);
    assertThat(licence.requests()).isZero();
    assertThat(backends.check(Map.of()).get(0).available()).isTrue();
    assertThat(licence.requests()).isOne();
  }

  @Test
  void autoMovesOnFromASizeLimitedLicenceButANamedBackendFails() {
    GRBEnv.license(1, 5);
    Backends backends = new Backends(List.of(backend, new SpareBackend()));
    BinaryProgram large = random.program(6, 0);
    try (Solver solver = backends.open(Backends.AUTO, Map.of())) {
      solver.solve(large, ZEROS, SolveOptions.unlimited());
      solver.solve(random.program(5, 0), ZEROS, SolveOptions.unlimited());
      assertThat(solver.uses()).extracting(BackendUse::backend).containsExactly("gurobi", "spare");
      assertThat(solver.notices()).singleElement().asString().contains("gurobi", "10010");
    }
    try (Solver solver = backends.open("gurobi", Map.of())) {
      assertThatThrownBy(() -> solver.solve(large, ZEROS, SolveOptions.unlimited()))
          .isInstanceOf(BackendUnavailableException.class)
          .hasMessageContaining("too large for this Gurobi licence");
    }
  }
}
