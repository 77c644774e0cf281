package org.boolfactor.algorithm;

import java.util.SplittableRandom;
import org.boolfactor.backend.Deadline;
import org.boolfactor.backend.SolveOptions;
import org.boolfactor.backend.Solver;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.program.CostMatrix;
import org.boolfactor.run.Settings;

/**
 * What an algorithm is given: the problem, the solver, the deadline, and a place to offer results.
 * It is thread-safe. Only boolfactor implements it, and later releases may add methods.
 */
public interface Task {
  /** Returns the matrix to explain. */
  Matrix matrix();

  /** Returns the most factors that a result may have. */
  int rank();

  /** Returns what the job was told, such as its rules, its threads and its limit on starts. */
  Settings settings();

  /** Returns the cost of covering each cell, as a problem for each row over the columns. */
  CostMatrix rowCosts();

  /** Returns the same costs as a problem for each column over the rows. */
  CostMatrix columnCosts();

  /** Returns what is to be lowered: the summed cost of the covered cells and the memberships. */
  long objective(Factors factors);

  /** Returns the way to the user's backend, which recounts each answer. */
  Solver solver();

  /** Returns options for the solver with the job's deadline, seed and formulation. */
  SolveOptions solveOptions();

  /** Returns when to stop. It also passes when the job is cancelled. */
  Deadline deadline();

  /** Returns the random numbers of a numbered start, which depend on the seed alone. */
  SplittableRandom random(long start);

  /** Returns the factors that the user's {@link Initializer} gives for a numbered start. */
  Factors initialFactors(long start);

  /** Returns the best factors so far. At first they are the user's start, or cover nothing. */
  Factors best();

  /** Offers factors of at most the rank. They are recounted, and kept if they are the best. */
  void offer(Factors factors);

  /** Counts a finished start, for the log and for the limit on starts. */
  void countStart();
}
