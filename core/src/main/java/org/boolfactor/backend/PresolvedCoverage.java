package org.boolfactor.backend;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import org.boolfactor.internal.presolve.CoverageProblem;
import org.boolfactor.internal.presolve.JointProgram;
import org.boolfactor.internal.presolve.NeighbourhoodSearch;
import org.boolfactor.internal.presolve.Reduction;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.program.BinaryProgram;
import org.boolfactor.program.CoverageBatch;
import org.boolfactor.program.CoverageSolution;
import org.boolfactor.program.Formulation;
import org.boolfactor.program.ProgramSolution;
import org.boolfactor.program.Termination;

/**
 * Solves coverage problems on a general solver with as few and as small programs as it can. On
 * Boolean least squares, setting a solver up costs far more than its search.
 *
 * <p>Each problem loses the sets that dominance and reduced costs decide, which often are all. Of
 * the problems that are then equal only one is solved, and small ones share a program. A
 * combination of many factors is first improved by a series of small programs. Under {@link
 * Formulation#PAPER} nothing of this is done: each problem is written as the paper has it.
 */
public final class PresolvedCoverage {
  /** Small problems fill a program up to this many variables; a larger one is slower to prove. */
  private static final int SHARED_VARIABLES = 200;

  /** What a step of the neighbourhood search may use, and counts as, of a combination's effort. */
  private static final double EFFORT_OF_A_STEP = 0.02;

  /** A problem of the batch that waits for the answer to its reduced form. */
  private record Waiting(int problem, Reduction reduction) {}

  private final IntegerProgramBackend backend;
  private final CoverageBatch batch;
  private final SolveOptions options;
  private final IntFunction<CoverageProblem> problems;
  private final BitSet[] choices;
  private final Map<CoverageProblem, List<Waiting>> waiting = new HashMap<>();
  private final Map<CoverageProblem, BitSet> optima = new HashMap<>();
  private Termination termination = Termination.OPTIMAL;
  private JointProgram joint = new JointProgram();
  private int proven;

  private PresolvedCoverage(
      IntegerProgramBackend backend, CoverageBatch batch, SolveOptions options) {
    this.backend = backend;
    this.batch = batch;
    this.options = options;
    problems = CoverageProblem.of(batch);
    choices = batch.start().rowsByColumn();
  }

  /**
   * Does the work of {@link IntegerProgramBackend#solveCoverage} through the backend's {@code
   * solve}.
   */
  public static CoverageSolution solve(
      IntegerProgramBackend backend, CoverageBatch batch, SolveOptions options) {
    return options.formulation() == Formulation.PAPER || options.deadline().hasPassed()
        ? LinearCoverage.solve(backend, batch, options)
        : new PresolvedCoverage(backend, batch, options).solveAll();
  }

  private CoverageSolution solveAll() {
    int begun = 0;
    for (; begun < choices.length && !options.deadline().hasPassed(); begun++) {
      CoverageProblem problem = problems.apply(begun);
      if (ProblemKind.of(batch) == ProblemKind.COMBINATION && NeighbourhoodSearch.suits(problem)) {
        choices[begun] = searchNeighbourhoods(problem, choices[begun]);
      }
      submit(new Waiting(begun, Reduction.of(problem, choices[begun])));
    }
    solveWaiting();
    if (begun < choices.length) {
      termination = options.deadline().termination();
    }
    BitMatrix.Builder matrix = BitMatrix.builder(batch.sets().rows(), choices.length);
    for (int problem = 0; problem < choices.length; problem++) {
      for (int set : choices[problem].stream().toArray()) {
        matrix.set(set, problem);
      }
    }
    return new CoverageSolution(termination, matrix.build(), proven);
  }

  private BitSet searchNeighbourhoods(CoverageProblem problem, BitSet start) {
    SolveOptions each = options.withEffort(EFFORT_OF_A_STEP).withThreads(1);
    AtomicLong steps = new AtomicLong();
    return new NeighbourhoodSearch(
            problem,
            (small, known) ->
                LinearCoverage.solve(backend, small.toBatch(known), each)
                    .choices()
                    .rowsByColumn()[0],
            () ->
                steps.incrementAndGet() * EFFORT_OF_A_STEP <= options.effort()
                    && !options.deadline().hasPassed(),
            options.seed())
        .improve(start);
  }

  private void submit(Waiting one) {
    CoverageProblem rest = one.reduction.rest();
    BitSet optimum = rest.sets() == 0 ? new BitSet() : optima.get(rest);
    if (optimum != null) {
      accept(one, optimum, true);
      return;
    }
    if (options.deadline().hasPassed()) {
      termination = options.deadline().termination();
      return;
    }
    if (!joint.has(rest)) {
      if (joint.variables() + rest.sets() + rest.elements().size() > SHARED_VARIABLES) {
        solveWaiting();
      }
      joint.add(rest, one.reduction.project(choices[one.problem]));
    }
    waiting.computeIfAbsent(rest, unused -> new ArrayList<>()).add(one);
  }

  private void solveWaiting() {
    if (waiting.isEmpty()) {
      return;
    }
    BinaryProgram program = joint.program();
    Optional<BitSet> start = Optional.of(joint.start());
    SolveOptions shared = options.withEffort(options.effort() * joint.problems());
    ProgramSolution answer =
        AnswerCheck.of(backend, program, start, backend.solve(program, start, shared));
    boolean optimal = answer.termination() == Termination.OPTIMAL;
    termination = optimal ? termination : answer.termination();
    joint.split(
        answer.ones().orElseThrow(),
        (rest, choice) -> {
          waiting.getOrDefault(rest, List.of()).forEach(one -> accept(one, choice, optimal));
          if (optimal) {
            optima.put(rest, choice);
          }
        });
    waiting.clear();
    joint = new JointProgram();
  }

  /** Without a proof, an answer shared with other problems may be worse than this one's start. */
  private void accept(Waiting one, BitSet choice, boolean optimal) {
    BitSet lifted = one.reduction.lift(choice);
    if (optimal || problems.apply(one.problem).prefers(lifted, choices[one.problem])) {
      choices[one.problem] = lifted;
    }
    proven += optimal ? 1 : 0;
  }
}
