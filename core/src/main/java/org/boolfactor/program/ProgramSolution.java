package org.boolfactor.program;

import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A backend's answer to a {@link BinaryProgram}.
 *
 * @param termination why it stopped
 * @param ones the variables that are one in the best feasible solution found, if any was
 * @param bound a value that no solution is below; the objective itself when optimal
 */
public record ProgramSolution(Termination termination, Optional<BitSet> ones, long bound) {
  /** Copies the solution. */
  public ProgramSolution {
    ones = ones.map(bits -> (BitSet) bits.clone());
  }

  /**
   * Makes an exact answer of what a floating-point solver reports. It keeps the better of the
   * solution and the start, drops a solution that is feasible only within a tolerance, and is
   * optimal just when the bound, rounded up, meets the recounted objective.
   *
   * @param bound the solver's bound; negative infinity if it has none
   * @param unproven why it stopped, should that not be a proof
   */
  public static ProgramSolution recounted(
      BinaryProgram program,
      Optional<BitSet> found,
      Optional<BitSet> start,
      double bound,
      Termination unproven) {
    Optional<BitSet> best =
        Stream.concat(found.filter(program::isFeasible).stream(), start.stream())
            .min(Comparator.comparingLong(program::objective));
    double tolerance = Math.min(0.5, 1e-6 * Math.max(1, Math.abs(bound)));
    long rounded =
        Double.isFinite(bound)
            ? Math.max(program.trivialBound(), (long) Math.ceil(bound - tolerance))
            : program.trivialBound();
    return best.map(program::objective)
        .filter(objective -> objective <= rounded)
        .map(objective -> new ProgramSolution(Termination.OPTIMAL, best, objective))
        .orElseGet(() -> new ProgramSolution(unproven, best, rounded));
  }

  @Override
  public Optional<BitSet> ones() {
    return ones.map(bits -> (BitSet) bits.clone());
  }
}
