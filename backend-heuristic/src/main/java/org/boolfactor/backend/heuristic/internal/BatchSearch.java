package org.boolfactor.backend.heuristic.internal;

import java.util.BitSet;
import org.boolfactor.backend.SolveOptions;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.program.CoverageBatch;

/**
 * Takes the problems of a batch one by one through presolve, and hands what is left of each to a
 * search. Elements are merged once for the whole batch, so a problem that presolve decides costs
 * time in proportion to its entries.
 */
public final class BatchSearch {
  /** Steps charged for an entry, which is read, merged and credited to its sets. */
  private static final int STEPS_PER_ENTRY = 8;

  /** A way to solve what presolve leaves. */
  @FunctionalInterface
  public interface Method {
    /** Returns a choice within the cap that is no worse than the start. */
    Choice solve(Residual problem, Choice start, WorkLimit work);
  }

  /**
   * What a search of a batch found.
   *
   * @param choices sets by problems
   * @param finished how many problems ended before a limit did
   */
  public record Outcome(BitMatrix choices, int finished) {}

  private final CoverageBatch batch;
  private final Method method;
  private final WorkLimit work;
  private final ClassCosts costs;
  private final SetPresolve presolve;
  private final ResidualPacker packer;
  private final BitMatrix.Builder choices;

  private BatchSearch(CoverageBatch batch, Method method, WorkLimit work) {
    this.batch = batch;
    this.method = method;
    this.work = work;
    ElementClasses classes = new ElementClasses(batch.sets(), batch.costs());
    costs = new ClassCosts(batch.costs(), classes);
    presolve = new SetPresolve(batch, classes, costs);
    packer = new ResidualPacker(batch.sets().rows(), classes, costs);
    choices = BitMatrix.builder(batch.sets().rows(), batch.problems());
  }

  /** Solves the problems in order. Those that the deadline cuts off keep their start. */
  public static Outcome run(CoverageBatch batch, SolveOptions options, Method method) {
    WorkLimit work = new WorkLimit(options);
    return work.isLate()
        ? new Outcome(batch.start(), 0)
        : new BatchSearch(batch, method, work).solveAll();
  }

  private Outcome solveAll() {
    int finished = 0;
    for (int problem = 0; problem < batch.problems(); problem++) {
      if (work.isLate()) {
        keepStart(problem);
      } else if (solve(problem)) {
        finished++;
      }
    }
    return new Outcome(choices.build(), finished);
  }

  private void keepStart(int problem) {
    for (int set = 0; set < batch.sets().rows(); set++) {
      if (batch.start().get(set, problem)) {
        choices.set(set, problem);
      }
    }
  }

  private boolean solve(int problem) {
    int entries = batch.costs().firstEntry(problem + 1) - batch.costs().firstEntry(problem);
    work.spend(STEPS_PER_ENTRY * (entries + 1L));
    costs.load(problem);
    boolean finished = presolve.run() || search(problem);
    long[] taken = presolve.taken();
    for (int w = 0; w < taken.length; w++) {
      for (long rest = taken[w]; rest != 0; rest &= rest - 1) {
        choices.set(Packed.lowest(w, rest), problem);
      }
    }
    return finished;
  }

  private boolean search(int problem) {
    Residual residual = packer.pack(presolve.free(), presolve.taken(), batch.cap());
    work.spend((long) Long.SIZE * residual.words());
    BitSet start = new BitSet();
    for (int set = 0; set < residual.sets(); set++) {
      start.set(set, batch.start().get(packer.original(set), problem));
    }
    work.beginProblem();
    BitSet found =
        method.solve(residual, Choice.empty().orBetter(residual.choice(start)), work).sets();
    for (int set = found.nextSetBit(0); set >= 0; set = found.nextSetBit(set + 1)) {
      choices.set(packer.original(set), problem);
    }
    return !work.isSpent();
  }
}
