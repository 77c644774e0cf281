package org.boolfactor.internal.blocks;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.boolfactor.internal.run.Instance;
import org.boolfactor.program.CostMatrix;
/** A side that keeps the cost of every flip up to date. Costs are for one copy of a line. */
final class TrackedSide extends Side {
  final CostMatrix costs;

  /**
   * For each factor and line, the cost of the cells that the factor alone covers, or would cover,
   * in that line, less the background cost of the factor's whole width. Leaving the background out
   * keeps updates as sparse as the matrix.
   */
  final long[][] excess;

  /** For each line, what its uncovered cells could still gain. */
  final long[] residual;

  /** Scratch space, zero between uses: one crossing line's costs above the background. */
  final long[] crossing;

  /** The factors whose costs here changed since they were last swept cold, packed. */
  private final long[] unsettled;

  /** The factors whose costs here changed since the last checkpoint or rollback, packed. */
  private final long[] changed;

  private final long[][] savedExcess;
  private final long[] savedResidual;

  TrackedSide(Instance instance, int factors) {
    super(instance, factors);
    costs = instance.byRow();
    excess = new long[factors][lines];
    residual = IntStream.range(0, lines).mapToLong(instance::gain).toArray();
    crossing = new long[lines];
    unsettled = new long[factorWords];
    changed = new long[factorWords];
    savedExcess = new long[factors][lines];
    savedResidual = residual.clone();
  }

  void touch(int word, long factors) {
    unsettled[word] |= factors;
    changed[word] |= factors;
  }

  void touch(int factor) {
    touch(factor >>> 6, 1L << factor);
  }

  boolean isUnsettled(int factor) {
    return (unsettled[factor >>> 6] >>> factor & 1) != 0;
  }

  void settle(int factor) {
    unsettled[factor >>> 6] &= ~(1L << factor);
  }

  @Override
  void checkpoint() {
    super.checkpoint();
    copyChanged(excess, savedExcess);
    copy(residual, savedResidual);
  }

  @Override
  void rollBack() {
    super.rollBack();
    copyChanged(savedExcess, excess);
    copy(savedResidual, residual);
  }

  @Override
  void markSettled() {
    Arrays.fill(unsettled, 0);
  }

  private void copyChanged(long[][] from, long[][] to) {
    for (int f = 0; f < factorWords; f++) {
      for (; changed[f] != 0; changed[f] &= changed[f] - 1) {
        int factor = f * Long.SIZE + Long.numberOfTrailingZeros(changed[f]);
        copy(from[factor], to[factor]);
      }
    }
  }
}
