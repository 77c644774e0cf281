package org.boolfactor.exact;

import java.util.BitSet;
import java.util.Optional;
import org.boolfactor.backend.SolveOptions;
import org.boolfactor.program.BinaryProgram;
import org.boolfactor.program.ProgramSolution;
import org.boolfactor.program.Termination;
/** Depth-first search over a 0/1 program, cut by the slack of each constraint. */
final class ProgramSearch {
  private final BinaryProgram program;
  private final SolveOptions options;
  private final BitSet ones = new BitSet();
  private Optional<BitSet> best = Optional.empty();
  private long bestCost = Long.MAX_VALUE;
  private double steps;
  private boolean stopped;

  ProgramSearch(BinaryProgram program, SolveOptions options) {
    this.program = program;
    this.options = options;
  }

  ProgramSolution solve(Optional<BitSet> start) {
    best = start;
    bestCost = start.map(program::objective).orElse(Long.MAX_VALUE);
    branch(0, program.trivialBound());
    return stopped
        ? new ProgramSolution(options.deadline().termination(), best, program.trivialBound())
        : new ProgramSolution(
            best.isEmpty() ? Termination.INFEASIBLE : Termination.OPTIMAL, best, bestCost);
  }

  private void branch(int next, long bound) {
    stopped |= next > 2000 || steps > 2e8 * options.effort() || options.deadline().hasPassed();
    if (stopped || bound >= bestCost) {
      return;
    }
    for (BinaryProgram.Constraint row : program.constraints()) {
      long least = 0;
      steps += row.terms();
      for (int term = 0; term < row.terms(); term++) {
        long a = row.coefficient(term);
        least += row.variable(term) >= next ? Math.min(0, a) : ones.get(row.variable(term)) ? a : 0;
      }
      if (least > row.limit()) {
        return;
      }
    }
    if (next == program.variables()) {
      best = Optional.of((BitSet) ones.clone());
      bestCost = bound;
      return;
    }
    ones.set(next, program.cost(next) < 0);
    branch(next + 1, bound);
    ones.flip(next);
    branch(next + 1, bound + Math.abs(program.cost(next)));
  }
}
