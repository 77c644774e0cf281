package org.boolfactor.internal.paper;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.boolfactor.backend.SolveOptions;
import org.boolfactor.internal.problem.Instance;
import org.boolfactor.internal.run.Run;
import org.boolfactor.internal.run.Workers;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.matrix.Factors;
import org.boolfactor.program.CoverageBatch;

/**
 * The best H for a fixed W, or the best W for a fixed H. Each column of H is a coverage problem of
 * its own over the columns of W, so they go to the backend in batches, which threads share.
 */
public final class BooleanLeastSquares {
  /** Problems a batch; a multiple of the word size, so that the answers join word by word. */
  private static final int BATCH = 1 << 13;

  /** A side with few problems but this many entries is still split, to keep threads busy. */
  private static final int ENTRIES_PER_BATCH = 1 << 18;

  /** The effort for all the problems of a side together, unless the caller is in a hurry. */
  public static final double USUAL_EFFORT = 10;

  private static final double LEAST_EFFORT_EACH = 1e-5;

  private BooleanLeastSquares() {}

  /** Returns the factors with their rows kept and their columns no worse than before. */
  public static Factors solveColumns(Run run, Instance instance, Factors factors, double effort) {
    int columns = instance.columns();
    SolveOptions options = run.options(Math.max(LEAST_EFFORT_EACH, effort / columns));
    long columnsPerBatch = (long) columns * ENTRIES_PER_BATCH / (instance.entries() + 1L);
    int size = Long.SIZE * BitMatrix.wordsFor((int) Math.min(BATCH, columnsPerBatch + 1));
    if (columns <= size) {
      return new Factors(
          factors.rowSets(),
          run.solver().solveCoverage(batch(instance, factors, 0, columns), options).choices());
    }
    long[][] columnSets = new long[factors.rank()][];
    Arrays.setAll(columnSets, factors.columnSets()::words);
    Workers.map(
        run.threads(),
        (columns + size - 1) / size,
        part -> {
          if (!run.deadline().hasPassed()) {
            int from = part * size;
            CoverageBatch batch = batch(instance, factors, from, Math.min(columns, from + size));
            BitMatrix choices = run.solver().solveCoverage(batch, options).choices();
            for (int factor = 0; factor < columnSets.length; factor++) {
              long[] words = choices.words(factor);
              System.arraycopy(words, 0, columnSets[factor], from / Long.SIZE, words.length);
            }
          }
          return part;
        });
    return new Factors(factors.rowSets(), BitMatrix.ofWords(columnSets, columns));
  }

  /** Returns the factors with their columns kept and their rows no worse than before. */
  public static Factors solveRows(Run run, Instance instance, Factors factors) {
    return solveRows(run, instance, factors, USUAL_EFFORT);
  }

  static Factors solveRows(Run run, Instance instance, Factors factors, double effort) {
    return solveColumns(run, instance.transpose(), factors.transpose(), effort).transpose();
  }

  /** Returns the problems of the columns from one index up to another. */
  public static CoverageBatch batch(Instance instance, Factors factors, int from, int to) {
    boolean whole = to - from == instance.columns();
    return new CoverageBatch(
        factors.rowSets(),
        whole ? instance.byColumn() : instance.byColumn().slice(from, to),
        factors.rank(),
        whole
            ? factors.columnSets()
            : factors.columnSets().selectColumns(IntStream.range(from, to).toArray()));
  }
}
