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
   * Makes an answer of what a solver in exact arithmetic reports. It keeps the better of the
   * solution, if feasible, and the start, and is optimal just when the bound meets its objective.
   *
   * @param unproven why it stopped, should that not be a proof
   */
  public static ProgramSolution exact(
      BinaryProgram program,
      Optional<BitSet> found,
      Optional<BitSet> start,
      long bound,
      Termination unproven) {
    Optional<BitSet> best =
        Stream.concat(found.filter(program::isFeasible).stream(), start.stream())
            .min(Comparator.comparingLong(program::objective));
    long least = Math.max(program.trivialBound(), bound);
    return best.map(program::objective)
        .filter(objective -> objective <= least)
        .map(objective -> new ProgramSolution(Termination.OPTIMAL, best, objective))
        .orElseGet(() -> new ProgramSolution(unproven, best, least));
  }

  /**
   * Makes an {@linkplain #exact exact} answer of what a floating-point solver reports. Its bound is
   * trusted to eight digits of the summed costs, and not at all if a constraint has a coefficient
   * above a million. A proof that fails only for that reason ends as {@link Termination#GAVE_UP}.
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
    boolean claimed = found.isPresent() && FloatingPoint.meets(program, bound, found.get());
    return exact(
        program,
        found,
        start,
        FloatingPoint.safeBound(program, bound),
        claimed ? Termination.GAVE_UP : unproven);
  }

  /**
   * Makes an exact answer of a floating-point solver's claim that there is no solution. The claim
   * stands unless there is a start, or a constraint has a coefficient above a million.
   */
  public static ProgramSolution recountedInfeasible(BinaryProgram program, Optional<BitSet> start) {
    return start.isEmpty() && FloatingPoint.resolvesConstraints(program)
        ? new ProgramSolution(Termination.INFEASIBLE, start, program.trivialBound())
        : exact(program, Optional.empty(), start, program.trivialBound(), Termination.GAVE_UP);
  }

  @Override
  public Optional<BitSet> ones() {
    return ones.map(bits -> (BitSet) bits.clone());
  }
}
