package org.boolfactor.internal.presolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.boolfactor.backend.SolveOptions;
import org.boolfactor.conformance.RandomProblems;
import org.boolfactor.program.CoverageBatch;
import org.boolfactor.testing.EnumeratingBackend;
import org.junit.jupiter.api.Test;

class NeighbourhoodSearchTest {
  private static final int SETS = 60;
  private static final int CAP = 3;

  private final RandomProblems random = new RandomProblems(4);

  private static long cost(CoverageProblem problem, BitSet choice) {
    CoverageBatch batch = problem.toBatch(choice);
    return batch.objectives(batch.start())[0];
  }

  @Test
  void smallStepsMostlyReachTheOptimum() {
    int optimal = 0;
    for (int trial = 0; trial < 10; trial++) {
      CoverageBatch batch = random.batch(SETS, 60, 1, CAP);
      CoverageProblem problem = CoverageProblem.of(batch).apply(0);
      BitSet start = batch.start().rowsByColumn()[0];
      BitSet found =
          new NeighbourhoodSearch(problem, NeighbourhoodSearchTest::step, () -> true, trial)
              .improve(start);
      assertThat(cost(problem, found)).isLessThanOrEqualTo(cost(problem, start));
      optimal += cost(problem, found) == cost(problem, enumerate(problem, start)) ? 1 : 0;
    }
    assertThat(optimal).isGreaterThanOrEqualTo(8);
  }

  private static BitSet step(CoverageProblem small, BitSet start) {
    assertThat(small.sets()).isLessThanOrEqualTo(CAP + 10);
    return enumerate(small, start);
  }

  private static BitSet enumerate(CoverageProblem problem, BitSet start) {
    return new EnumeratingBackend()
        .solveCoverage(problem.toBatch(start), SolveOptions.unlimited())
        .choices()
        .rowsByColumn()[0];
  }

  @Test
  void replacementsAreRankedByARecountOfEverySwap() {
    CoverageProblem problem = CoverageProblem.of(random.weightedBatch(SETS, 80, 1, CAP)).apply(0);
    BitSet chosen = BitSet.valueOf(new long[] {0b111});
    List<Integer> ranked = new Swaps(problem).replacements(chosen, false);
    assertThat(ranked)
        .hasSize(SETS - CAP)
        .map(
            set ->
                IntStream.range(0, CAP)
                    .mapToObj(out -> BitSet.valueOf(new long[] {0b111 ^ (1L << out) ^ (1L << set)}))
                    .mapToLong(swapped -> cost(problem, swapped))
                    .min()
                    .orElseThrow())
        .isSorted();
  }
}
