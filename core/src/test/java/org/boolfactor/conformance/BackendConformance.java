package org.boolfactor.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.boolfactor.backend.Backends;
import org.boolfactor.backend.Deadline;
import org.boolfactor.backend.IntegerProgramBackend;
import org.boolfactor.backend.ProblemKind;
import org.boolfactor.backend.SolveOptions;
import org.boolfactor.program.BinaryProgram;
import org.boolfactor.program.CoverageBatch;
import org.boolfactor.program.CoverageSolution;
import org.boolfactor.program.Formulation;
import org.boolfactor.program.ProgramSolution;
import org.boolfactor.program.Termination;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What every backend must do. Extend it and return the backend from {@link #backend}. The timeout
 * only turns a backend that never stops into a failure.
 */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class BackendConformance {
  private static final SolveOptions UNLIMITED = SolveOptions.unlimited();
  private static final Optional<BitSet> ZEROS = Optional.of(new BitSet());

  private final RandomProblems random = new RandomProblems(1);
  private IntegerProgramBackend backend;

  /** For subclasses. */
  protected BackendConformance() {}

  /** Returns the backend to test; it is asked once a test. */
  protected abstract IntegerProgramBackend backend();

  /** Returns whether it proves small problems. A heuristic need only be honest. */
  protected boolean proves() {
    return true;
  }

  @BeforeEach
  void prepareBackend() {
    backend = backend();
    backend.prepare(Map.of());
  }

  @AfterEach
  void releaseBackend() {
    if (backend != null) {
      backend.release();
    }
  }

  @Test
  void describesItself() {
    assertThat(backend.name()).isNotBlank().isNotEqualTo(Backends.AUTO);
    assertThat(backend.version()).isNotBlank();
    for (ProblemKind kind : ProblemKind.values()) {
      assertThat(backend.suitability(kind)).isBetween(0, 100);
    }
  }

  @Test
  void refusesAnUnknownParameter() {
    assertThatThrownBy(() -> backend.prepare(Map.of("no_such_parameter", "1")))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("no_such_parameter");
  }

  @Test
  void agreesWithBruteForceOnPrograms() {
    for (int trial = 0; trial < 40; trial++) {
      checkOptimal(random.program(1 + trial % 11, trial % 7), Optional.empty());
    }
  }

  @Test
  void solvesEmptyAndInfeasiblePrograms() {
    checkOptimal(BinaryProgram.builder().build(), Optional.empty());
    checkOptimal(BinaryProgram.builder().atMost(new int[0], new long[0], 0).build(), ZEROS);
    checkOptimal(
        BinaryProgram.builder().atMost(new int[0], new long[0], -1).build(), Optional.empty());
    BinaryProgram.Builder half = BinaryProgram.builder();
    int[] both = {half.addVariable(1), half.addVariable(-1)};
    half.atMost(both, new long[] {2, 2}, 1).atLeast(both, new long[] {2, 2}, 1);
    checkOptimal(half.build(), Optional.empty());
  }

  @Test
  void neverMakesAStartWorse() {
    for (int trial = 0; trial < 10; trial++) {
      BinaryProgram program = random.program(8, 3);
      Optional<BitSet> best =
          LongStream.range(0, 1 << 8)
              .mapToObj(bits -> BitSet.valueOf(new long[] {bits}))
              .filter(program::isFeasible)
              .min(Comparator.comparingLong(program::objective));
      checkOptimal(program, best);
      solve(program, best, UNLIMITED.withEffort(1e-9));
    }
  }

  @ParameterizedTest
  @EnumSource(Formulation.class)
  void agreesWithBruteForceOnCoverage(Formulation formulation) {
    for (int sets = 1; sets <= 7; sets++) {
      for (int cap : new int[] {sets, sets / 2}) {
        checkOptimal(random.batch(sets, 10 * sets, 2, cap), formulation);
        checkOptimal(random.weightedBatch(sets, 80 - 10 * sets, 2, cap), formulation);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Formulation.class)
  void takesMoreSetsOrProblemsThanAWordHasBits(Formulation formulation) {
    checkOptimal(random.weightedBatch(70, 8, 2, 2), formulation);
    checkOptimal(random.weightedBatch(70, 8, 2, 70), formulation);
    checkOptimal(random.batch(2, 5, 66, 2), formulation);
    checkOptimal(random.batch(5, 12, 8, 2), formulation);
    checkOptimal(random.weightedBatch(70, 8, 1, 3), formulation);
  }

  @ParameterizedTest
  @EnumSource(Formulation.class)
  void takesNoSetsNoElementsAndNoProblems(Formulation formulation) {
    checkOptimal(random.weightedBatch(0, 5, 2, 0), formulation);
    checkOptimal(random.batch(3, 0, 2, 3), formulation);
    checkOptimal(random.batch(3, 0, 2, 1), formulation);
    checkOptimal(random.batch(3, 5, 0, 3), formulation);
  }

  /** A backend need not prove anything at these sizes, but what it claims must be true. */
  @ParameterizedTest
  @ValueSource(longs = {1_000_000, 1_000_000_000, 1_000_000_000_000L, 100_000_000_000_000_000L})
  void claimsNoFalseProofAtAnySize(long scale) {
    for (int trial = 0; trial < 8; trial++) {
      checkHonest(random.nearTies(scale, 1));
      checkHonest(random.nearTies(1, scale));
    }
    for (Formulation formulation : Formulation.values()) {
      for (int cap : new int[] {4, 8}) {
        CoverageBatch batch = random.nearTies(8, 20, cap, scale);
        checkProofs(batch, solve(batch, UNLIMITED.withFormulation(formulation)));
      }
    }
  }

  @Test
  void keepsItsStartWhenTheDeadlineHasPassed() {
    checkStops(
        () -> UNLIMITED.withDeadline(Deadline.none().within(Duration.ZERO)), Termination.LIMIT);
    checkStops(
        () -> UNLIMITED.withDeadline(Deadline.none().orWhen(() -> true)), Termination.CANCELLED);
  }

  @Test
  void stopsAtATimeLimit() {
    checkStops(
        () -> {
          AtomicLong nanos = new AtomicLong();
          Deadline ticking = Deadline.none(() -> nanos.addAndGet(1_000_000));
          return UNLIMITED.withDeadline(ticking.within(Duration.ofMillis(20)));
        },
        Termination.LIMIT);
  }

  @Test
  void stopsWhenCancelledInMidSolve() {
    checkStops(
        () -> {
          AtomicInteger polls = new AtomicInteger();
          return UNLIMITED.withDeadline(Deadline.none().orWhen(() -> polls.incrementAndGet() > 10));
        },
        Termination.CANCELLED);
  }

  @Test
  void stopsAtAnEffortLimitAndRepeatsItsAnswer() {
    SolveOptions options = UNLIMITED.withEffort(0.005).withSeed(Long.MIN_VALUE + 7);
    BinaryProgram program = random.hardProgram();
    ProgramSolution answer = solve(program, ZEROS, options);
    checkStopped(answer.termination(), Termination.LIMIT);
    assertThat(solve(program, ZEROS, options)).isEqualTo(answer);
    CoverageBatch batch = random.batch(30, 60, 2, 5);
    assertThat(solve(batch, options)).isEqualTo(solve(batch, options));
  }

  @Test
  void servesSeveralThreadsAtOnce() {
    Executor ownThread = task -> new Thread(task).start();
    LongStream.range(0, 4)
        .mapToObj(RandomProblems::new)
        .map(own -> CompletableFuture.runAsync(() -> checkSeveral(own), ownThread))
        .toList()
        .forEach(CompletableFuture::join);
  }

  @Test
  void takesSeveralThreadsAndWorksAfterARelease() {
    CoverageBatch batch = random.weightedBatch(7, 30, 2, 3);
    solve(batch, UNLIMITED);
    backend.release();
    checkOptimal(batch, UNLIMITED.withThreads(2));
  }

  private void checkSeveral(RandomProblems own) {
    for (int trial = 0; trial < 4; trial++) {
      checkOptimal(own.program(9, 4), Optional.empty());
      checkOptimal(own.weightedBatch(6, 20, 2, 3 + trial), UNLIMITED);
    }
  }

  private void checkStops(Supplier<SolveOptions> options, Termination expected) {
    checkStopped(solve(random.hardProgram(), ZEROS, options.get()).termination(), expected);
    for (int cap : new int[] {40, 300}) {
      checkStopped(solve(random.batch(300, 600, 2, cap), options.get()).termination(), expected);
    }
  }

  private void checkStopped(Termination termination, Termination expected) {
    assertThat(termination).isIn(expected, proves() ? expected : Termination.GAVE_UP);
  }

  private void checkHonest(BinaryProgram program) {
    ProgramSolution answer = solve(program, Optional.empty(), UNLIMITED);
    OptionalLong optimum = BruteForce.optimum(program);
    if (optimum.isPresent()) {
      assertThat(answer.termination()).isNotEqualTo(Termination.INFEASIBLE);
      assertThat(answer.bound()).isLessThanOrEqualTo(optimum.getAsLong());
    }
  }

  private void checkOptimal(BinaryProgram program, Optional<BitSet> start) {
    OptionalLong optimum = BruteForce.optimum(program);
    ProgramSolution answer = solve(program, start, UNLIMITED);
    Termination truth = optimum.isPresent() ? Termination.OPTIMAL : Termination.INFEASIBLE;
    checkStopped(answer.termination(), truth);
    optimum.ifPresent(least -> assertThat(answer.bound()).isLessThanOrEqualTo(least));
  }

  private void checkOptimal(CoverageBatch batch, Formulation formulation) {
    checkOptimal(batch, UNLIMITED.withFormulation(formulation));
  }

  private void checkOptimal(CoverageBatch batch, SolveOptions options) {
    CoverageSolution answer = solve(batch, options);
    checkStopped(answer.termination(), Termination.OPTIMAL);
    checkProofs(batch, answer);
  }

  private static void checkProofs(CoverageBatch batch, CoverageSolution answer) {
    long[] optima = BruteForce.optima(batch);
    long[] found = batch.objectives(answer.choices());
    assertThat(IntStream.range(0, optima.length).filter(p -> found[p] == optima[p]).count())
        .as("problems at their optimum: %s of %s", Arrays.toString(found), Arrays.toString(optima))
        .isGreaterThanOrEqualTo(answer.proven());
  }

  private ProgramSolution solve(
      BinaryProgram program, Optional<BitSet> start, SolveOptions options) {
    ProgramSolution answer = backend.solve(program, start, options);
    if (start.isPresent() || answer.termination() == Termination.OPTIMAL) {
      assertThat(answer.ones()).isPresent();
    }
    if (answer.ones().isPresent()) {
      BitSet ones = answer.ones().get();
      assertThat(program.isFeasible(ones)).as("the solution is feasible").isTrue();
      assertThat(program.objective(ones))
          .isBetween(answer.bound(), start.map(program::objective).orElse(Long.MAX_VALUE));
      if (answer.termination() == Termination.OPTIMAL) {
        assertThat(answer.bound()).isEqualTo(program.objective(ones));
      }
    }
    return answer;
  }

  private CoverageSolution solve(CoverageBatch batch, SolveOptions options) {
    CoverageSolution answer = backend.solveCoverage(batch, options);
    assertThat(batch.isFeasible(answer.choices())).as("the choices are within the cap").isTrue();
    long[] before = batch.objectives(batch.start());
    long[] after = batch.objectives(answer.choices());
    for (int problem = 0; problem < batch.problems(); problem++) {
      assertThat(after[problem]).isLessThanOrEqualTo(before[problem]);
    }
    int least = answer.termination() == Termination.OPTIMAL ? batch.problems() : 0;
    assertThat(answer.proven()).isBetween(least, batch.problems());
    return answer;
  }
}
