package org.boolfactor.program;

import java.util.stream.IntStream;
import org.boolfactor.matrix.BitMatrix;

/**
 * Coverage problems that share their sets. In each, choose at most {@code cap} sets so that the
 * summed cost of the elements they cover is least.
 *
 * <p>Boolean least squares is a batch with a problem for each column of X, the columns of W as
 * sets, and no cap. The combination step is a single problem with the rank as its cap.
 *
 * @param sets sets by elements
 * @param costs the cost of covering each element in each problem
 * @param cap the most sets that a problem may choose; the number of sets or more for no cap
 * @param start sets by problems: a choice within the cap, which no answer may be worse than
 */
public record CoverageBatch(BitMatrix sets, CostMatrix costs, int cap, BitMatrix start) {
  /** Checks that the parts fit each other. */
  public CoverageBatch {
    if (sets.columns() != costs.elements()) {
      throw new IllegalArgumentException(
          "The sets have %d elements but the costs %d."
              .formatted(sets.columns(), costs.elements()));
    }
    if (cap < 0 || !isChoice(start, sets.rows(), costs.problems(), cap)) {
      throw new IllegalArgumentException(
          "The start must be %d sets by %d problems, each within the cap of %d."
              .formatted(sets.rows(), costs.problems(), cap));
    }
  }

  /** Returns the number of problems. */
  public int problems() {
    return costs.problems();
  }

  /** Returns whether the cap rules out any choice. */
  public boolean isCapped() {
    return cap < sets.rows();
  }

  /** Returns whether choices are sets by problems and within the cap. */
  public boolean isFeasible(BitMatrix choices) {
    return isChoice(choices, sets.rows(), problems(), cap);
  }

  /** Returns each problem's cost under the given choices. */
  public long[] objectives(BitMatrix choices) {
    long[] covered = new long[BitMatrix.wordsFor(sets.columns())];
    long[] objectives = new long[problems()];
    for (int problem = 0; problem < objectives.length; problem++) {
      sets.unite(choices, problem, covered);
      objectives[problem] = costs.sum(problem, covered);
    }
    return objectives;
  }

  private static boolean isChoice(BitMatrix choices, int sets, int problems, int cap) {
    if (choices.rows() != sets || choices.columns() != problems) {
      return false;
    }
    return cap >= sets
        || IntStream.range(0, problems)
            .allMatch(
                problem ->
                    IntStream.range(0, sets).filter(set -> choices.get(set, problem)).count()
                        <= cap);
  }
}
