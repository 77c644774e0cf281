package org.boolfactor.backend;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.boolfactor.conformance.BruteForce;
import org.boolfactor.conformance.RandomProblems;
import org.boolfactor.internal.presolve.CoverageProblem;
import org.boolfactor.internal.presolve.Reduction;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.program.BinaryProgram;
import org.boolfactor.program.CostMatrix;
import org.boolfactor.program.CoverageBatch;
import org.boolfactor.program.Formulation;
import org.boolfactor.program.ProgramSolution;
import org.boolfactor.program.Termination;
import org.junit.jupiter.api.Test;

class PresolvedCoverageTest {
  private final RandomProblems random = new RandomProblems(3);
  private final List<BinaryProgram> programs = new ArrayList<>();
  private final IntegerProgramBackend keepsItsStart =
      (program, start, options) -> {
        programs.add(program);
        return new ProgramSolution(Termination.GAVE_UP, start, program.trivialBound());
      };

  @Test
  void aReductionKeepsTheOptimum() {
    for (int trial = 0; trial < 200; trial++) {
      int sets = 2 + trial % 8;
      int cap = trial % 5 < 2 ? sets / 2 : sets;
      CoverageBatch batch =
          trial % 3 == 0 ? random.batch(sets, 40, 4, cap) : random.weightedBatch(sets, 40, 4, cap);
      long[] optima = BruteForce.optima(batch);
      IntFunction<CoverageProblem> problems = CoverageProblem.of(batch);
      for (int problem = 0; problem < optima.length; problem++) {
        Reduction reduction =
            Reduction.of(problems.apply(problem), batch.start().rowsByColumn()[problem]);
        CoverageBatch rest = reduction.rest().toBatch(new BitSet());
        BitMatrix.Builder taken = BitMatrix.builder(sets, optima.length);
        for (int set : reduction.taken().stream().toArray()) {
          taken.set(set, problem);
        }
        assertThat(batch.objectives(taken.build())[problem] + BruteForce.optima(rest)[0])
            .isEqualTo(optima[problem]);
      }
    }
  }

  @Test
  void manyProblemsBecomeFewProgramsAndNoneGetsWorse() {
    CoverageBatch batch = random.batch(8, 60, 300, 8);
    BitMatrix choices = solve(batch, Formulation.MERGED);
    assertThat(programs).hasSizeBetween(1, 300 / 5);
    long[] before = batch.objectives(batch.start());
    long[] after = batch.objectives(choices);
    for (int problem = 0; problem < before.length; problem++) {
      assertThat(after[problem]).isLessThanOrEqualTo(before[problem]);
    }
  }

  @Test
  void equalProblemsAreWrittenOnce() {
    CoverageBatch one = random.batch(20, 200, 1, 20);
    long[][] copies = Stream.generate(() -> one.costs().expand(0)).limit(9).toArray(long[][]::new);
    solve(
        new CoverageBatch(one.sets(), CostMatrix.of(200, copies), 20, BitMatrix.zeros(20, 9)),
        Formulation.MERGED);
    assertThat(programs).singleElement().matches(program -> program.variables() <= 220);
  }

  @Test
  void thePapersFormulationHasAVariableForEverySetAndElementOfEachProblem() {
    solve(random.batch(8, 60, 5, 8), Formulation.PAPER);
    assertThat(programs).extracting(BinaryProgram::variables).containsExactly(68, 68, 68, 68, 68);
  }

  private BitMatrix solve(CoverageBatch batch, Formulation formulation) {
    SolveOptions options = SolveOptions.unlimited().withFormulation(formulation);
    return PresolvedCoverage.solve(keepsItsStart, batch, options).choices();
  }
}
