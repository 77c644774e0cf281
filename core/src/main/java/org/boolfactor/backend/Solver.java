package org.boolfactor.backend;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import org.boolfactor.program.BinaryProgram;
import org.boolfactor.program.CoverageBatch;
import org.boolfactor.program.CoverageSolution;
import org.boolfactor.program.ProgramSolution;
import org.boolfactor.program.Termination;

/**
 * What stands in front of every backend during a run: it picks the backend for each kind of problem
 * on first use, gives it its native parameters, recounts its answers, and keeps a tally. It is
 * thread-safe, and closing it releases the backends it used.
 */
public final class Solver implements AutoCloseable {
  private final List<IntegerProgramBackend> candidates;
  private final Map<String, Map<String, String>> parameters;
  private final Map<ProblemKind, Assignment> assignments = new ConcurrentHashMap<>();

  private record Assignment(
      IntegerProgramBackend backend,
      Map<String, String> parameters,
      LongAdder problems,
      LongAdder proven) {}

  Solver(List<IntegerProgramBackend> candidates, Map<String, Map<String, String>> parameters) {
    this.candidates = candidates;
    this.parameters = parameters;
  }

  /** Minimises a 0/1 linear program; the answer is never worse than a feasible start. */
  public ProgramSolution solve(
      BinaryProgram program, Optional<BitSet> start, SolveOptions options) {
    if (!start.map(program::isFeasible).orElse(true)) {
      throw new IllegalArgumentException("The start is infeasible: give a feasible one, or none.");
    }
    Assignment to = assignments.computeIfAbsent(ProblemKind.PROGRAM, this::assign);
    ProgramSolution answer =
        to.backend.solve(program, start, options.withParameters(to.parameters));
    to.problems.increment();
    to.proven.add(answer.termination() == Termination.OPTIMAL ? 1 : 0);
    return AnswerCheck.of(to.backend, program, start, answer);
  }

  /** Solves coverage problems; no answer is worse than its start. */
  public CoverageSolution solveCoverage(CoverageBatch batch, SolveOptions options) {
    ProblemKind kind = batch.isCapped() ? ProblemKind.COMBINATION : ProblemKind.LEAST_SQUARES;
    Assignment to = assignments.computeIfAbsent(kind, this::assign);
    CoverageSolution answer =
        to.backend.solveCoverage(batch, options.withParameters(to.parameters));
    to.problems.add(batch.problems());
    to.proven.add(answer.proven());
    return AnswerCheck.of(to.backend, batch, answer);
  }

  /** Returns which backend has done what so far. */
  public List<BackendUse> uses() {
    List<BackendUse> uses = new ArrayList<>();
    new TreeMap<>(assignments)
        .forEach(
            (kind, to) ->
                uses.add(
                    new BackendUse(
                        kind,
                        to.backend.name(),
                        to.backend.version(),
                        to.problems.sum(),
                        to.proven.sum())));
    return List.copyOf(uses);
  }

  @Override
  public void close() {
    candidates.forEach(IntegerProgramBackend::release);
  }

  private Assignment assign(ProblemKind kind) {
    StringBuilder reasons = new StringBuilder();
    for (IntegerProgramBackend backend :
        candidates.stream().sorted(Comparator.comparingInt(b -> -b.suitability(kind))).toList()) {
      Map<String, String> own = parameters.getOrDefault(backend.name(), Map.of());
      try {
        backend.prepare(own);
        return new Assignment(backend, own, new LongAdder(), new LongAdder());
      } catch (BackendUnavailableException e) {
        reasons.append(' ').append(backend.name()).append(": ").append(e.getMessage());
      }
    }
    throw new BackendUnavailableException(
        "No backend is available: put boolfactor-backend-exact on the class path." + reasons);
  }
}
