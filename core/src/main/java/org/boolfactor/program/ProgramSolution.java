package org.boolfactor.program;

import java.util.BitSet;
import java.util.Optional;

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

  @Override
  public Optional<BitSet> ones() {
    return ones.map(bits -> (BitSet) bits.clone());
  }
}
