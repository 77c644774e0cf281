package org.boolfactor.backend.heuristic.internal;

import java.util.Arrays;
import org.boolfactor.program.BinaryProgram;

/** The constraints of a program by variable: the rows that each occurs in, and its coefficients. */
public final class ProgramColumns {
  private final int[][] rows;
  private final long[][] coefficients;

  public ProgramColumns(BinaryProgram program) {
    int[] counts = new int[program.variables()];
    for (BinaryProgram.Constraint constraint : program.constraints()) {
      for (int term = 0; term < constraint.terms(); term++) {
        counts[constraint.variable(term)]++;
      }
    }
    rows = new int[counts.length][];
    coefficients = new long[counts.length][];
    Arrays.setAll(rows, variable -> new int[counts[variable]]);
    Arrays.setAll(coefficients, variable -> new long[counts[variable]]);
    for (int row = 0; row < program.constraints().size(); row++) {
      BinaryProgram.Constraint constraint = program.constraints().get(row);
      for (int term = 0; term < constraint.terms(); term++) {
        int variable = constraint.variable(term);
        int place = --counts[variable];
        rows[variable][place] = row;
        coefficients[variable][place] = constraint.coefficient(term);
      }
    }
  }

  /** Returns the rows of a variable, not as a copy. */
  public int[] rows(int variable) {
    return rows[variable];
  }

  /** Returns its coefficients in those rows, not as a copy. */
  public long[] coefficients(int variable) {
    return coefficients[variable];
  }
}
