package org.boolfactor.cli.internal.compare;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.boolfactor.backend.ProblemKind;
import org.boolfactor.backend.SolveOptions;
import org.boolfactor.backend.Solver;
import org.boolfactor.backend.SolverListener;
import org.boolfactor.formats.internal.comparison.SubproblemAnswers;
import org.boolfactor.program.BinaryProgram;
import org.boolfactor.program.CoverageBatch;
import org.boolfactor.program.CoverageSolution;
import org.boolfactor.program.ProgramSolution;
import org.boolfactor.program.Termination;

/** Keeps a uniform sample of each kind of call that runs make to the solver. Thread-safe. */
final class SubproblemSample implements SolverListener {
  private static final int CALLS_PER_KIND = 20;

  /** The recounted cost of each problem of a call, and how many are proven. */
  record Outcome(List<Long> objectives, int proven) {}

  /** A recorded call, which can be made again to another solver. */
  record Call(
      ProblemKind kind,
      int problems,
      SolveOptions options,
      BiFunction<Solver, SolveOptions, Outcome> repeat) {}

  private final Map<ProblemKind, List<Call>> kept = new EnumMap<>(ProblemKind.class);
  private final Map<ProblemKind, Long> seen = new EnumMap<>(ProblemKind.class);
  private final SplittableRandom random;

  SubproblemSample(long seed) {
    random = new SplittableRandom(seed);
  }

  @Override
  public void solved(
      BinaryProgram program, Optional<BitSet> start, SolveOptions options, Duration time) {
    offer(
        new Call(
            ProblemKind.PROGRAM,
            1,
            options,
            (solver, limits) -> {
              ProgramSolution answer = solver.solve(program, start, limits);
              boolean proven =
                  answer.termination() == Termination.OPTIMAL
                      || answer.termination() == Termination.INFEASIBLE;
              return new Outcome(
                  List.of(answer.ones().map(program::objective).orElse(SubproblemAnswers.UNSOLVED)),
                  proven ? 1 : 0);
            }));
  }

  @Override
  public void solved(CoverageBatch batch, SolveOptions options, Duration time) {
    offer(
        new Call(
            ProblemKind.of(batch),
            batch.problems(),
            options,
            (solver, limits) -> {
              CoverageSolution answer = solver.solveCoverage(batch, limits);
              return new Outcome(
                  Arrays.stream(batch.objectives(answer.choices())).boxed().toList(),
                  answer.proven());
            }));
  }

  private synchronized void offer(Call call) {
    if (call.problems == 0) {
      return;
    }
    List<Call> calls = kept.computeIfAbsent(call.kind, kind -> new ArrayList<>());
    long place = random.nextLong(seen.merge(call.kind, 1L, Long::sum));
    if (calls.size() < CALLS_PER_KIND) {
      calls.add(call);
    } else if (place < CALLS_PER_KIND) {
      calls.set((int) place, call);
    }
  }

  /** Returns the sample, kind by kind. */
  synchronized List<Call> calls() {
    return kept.values().stream().flatMap(List::stream).toList();
  }
}
