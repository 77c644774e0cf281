package org.boolfactor.program;

import com.google.common.math.LongMath;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * How far a floating-point solver can be trusted. Such solvers take numbers for equal that agree in
 * nine digits or so, and a constraint for met within six. They then cut off better solutions and
 * still report a proof.
 */
final class FloatingPoint {
  private static final double COST_PRECISION = 1e-8;
  private static final double INTEGER_TOLERANCE = 1e-6;
  private static final long LARGEST_COEFFICIENT = 1_000_000;

  private FloatingPoint() {}

  /** Returns a value that no solution is below, given the one that the solver reports. */
  static long safeBound(BinaryProgram program, double bound) {
    if (!Double.isFinite(bound) || !resolvesConstraints(program)) {
      return program.trivialBound();
    }
    // Every objective is a multiple of the costs' common divisor, so the bound rounds up to one.
    long step = 0;
    for (int variable = 0; variable < program.variables(); variable++) {
      step = LongMath.gcd(step, Math.abs(program.cost(variable)));
    }
    step = Math.max(1, step);
    return step * (long) Math.ceil((bound - error(program, bound)) / (double) step);
  }

  /** Returns whether the solver cannot tell a solution's objective from its bound. */
  static boolean meets(BinaryProgram program, double bound, BitSet ones) {
    return bound >= (double) program.objective(ones) - error(program, bound);
  }

  /** Returns whether the solver can tell a constraint that is just met from one just missed. */
  static boolean resolvesConstraints(BinaryProgram program) {
    for (BinaryProgram.Constraint constraint : program.constraints()) {
      for (int term = 0; term < constraint.terms(); term++) {
        if (Math.abs(constraint.coefficient(term)) > LARGEST_COEFFICIENT) {
          return false;
        }
      }
    }
    return true;
  }

  private static double error(BinaryProgram program, double bound) {
    long magnitude =
        IntStream.range(0, program.variables()).mapToLong(v -> Math.abs(program.cost(v))).sum();
    double rounding = Math.min(0.5, INTEGER_TOLERANCE * Math.max(1, Math.abs(bound)));
    return Math.max(rounding, COST_PRECISION * (double) magnitude);
  }
}
