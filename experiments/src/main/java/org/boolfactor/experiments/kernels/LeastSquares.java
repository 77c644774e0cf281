package org.boolfactor.experiments.kernels;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.boolfactor.Factorizer;
import org.boolfactor.backend.SolveOptions;
import org.boolfactor.backend.Solver;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.program.CostMatrix;
import org.boolfactor.program.CoverageBatch;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The best of 10 sets over 64 elements, for each of 256 problems: the subset transform's job. */
@State(Scope.Thread)
public class LeastSquares {
  private static final int SETS = 10;
  private static final int PROBLEMS = 256;

  private final SplittableRandom random = new SplittableRandom(1);
  private final long[] sets = random.longs(SETS).map(bits -> bits & random.nextLong()).toArray();
  private final long[] ones = random.longs(PROBLEMS).toArray();
  private final CoverageBatch batch = batch(sets, ones);
  private final Solver exact = Factorizer.create().backends().open("exact", Map.of());

  /** For JMH. */
  public LeastSquares() {}

  /** Tries every choice for each problem, and returns the sum of the least costs. */
  @Benchmark
  public long plain() {
    long total = 0;
    for (long wanted : ones) {
      int least = 0;
      for (int choice = 0; choice < 1 << SETS; choice++) {
        long covered = 0;
        for (int set = 0; set < SETS; set++) {
          covered |= (choice >> set & 1) == 0 ? 0 : sets[set];
        }
        least = Math.min(least, Long.bitCount(covered & ~wanted) - Long.bitCount(covered & wanted));
      }
      total += least;
    }
    return total;
  }

  /** Calls the exact backend, with its set-up and the recount of its answer. */
  @Benchmark
  public BitMatrix transform() {
    return exact.solveCoverage(batch, SolveOptions.unlimited()).choices();
  }

  /** Does the same in a virtual machine that may not vectorise loops. */
  @Benchmark
  @Fork(jvmArgsAppend = "-XX:-UseSuperWord")
  public BitMatrix transformUnvectorised() {
    return transform();
  }

  CoverageBatch batch() {
    return batch;
  }

  private static CoverageBatch batch(long[] sets, long[] ones) {
    int[] weights = IntStream.generate(() -> 1).limit(Long.SIZE).toArray();
    CostMatrix.Builder costs = CostMatrix.builder(weights, 1, 0);
    for (long wanted : ones) {
      BitSet.valueOf(new long[] {wanted}).stream().forEach(element -> costs.add(element, -1));
      costs.endProblem();
    }
    long[][] rows = Arrays.stream(sets).mapToObj(set -> new long[] {set}).toArray(long[][]::new);
    return new CoverageBatch(
        BitMatrix.ofWords(rows, Long.SIZE), costs.build(), SETS, BitMatrix.zeros(SETS, PROBLEMS));
  }
}
