package org.boolfactor.internal.search;

import java.util.EnumSet;
import java.util.Set;
import org.boolfactor.internal.blocks.Blocks;
import org.boolfactor.internal.problem.Instance;

/** How much heat a start uses. Which is best depends on the data, so the search learns it. */
enum Temper {
  /** Uses none, but looks a move ahead on sliced blocks. It is far the fastest at high ranks. */
  KEEN,

  /** Descends straight after every kick, and so finds narrow optima that heat would melt. */
  COLD,
  /** Anneals slowly first, and briefly after some kicks. */
  COOL,
  /**
   * Anneals briefly after every kick, accepts large setbacks, and anneals slowly at the end. That
   * costs more, and pays where blocks are large and their outlines vague.
   */
  WARM;

  /** Up to this many cells times factors, a start of any temper is over in a moment. */
  private static final long SMALL = 1_000_000;

  /** Factors are wide if lines have on average this many entries for each. */
  private static final long WIDE = 6;

  /** Returns the tempers that are worth their time on an instance. */
  static Set<Temper> suiting(Instance instance, int rank) {
    if (!Blocks.canSlice(instance)) {
      return EnumSet.of(COLD, COOL, WARM);
    }
    boolean small = (long) instance.rows() * instance.columns() * rank <= SMALL;
    boolean wide =
        -instance.floor() / instance.byRow().background()
            >= WIDE * rank * Math.max(instance.rows(), instance.columns());
    return small || wide ? EnumSet.allOf(Temper.class) : EnumSet.of(KEEN);
  }
}
