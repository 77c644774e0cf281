package org.boolfactor.backend;

import java.util.Map;
import org.boolfactor.program.Formulation;

/**
 * The limits and settings of one call to a backend.
 *
 * @param deadline when the whole call must return, with the best it has
 * @param effort a limit on the work for each problem that does not depend on the clock, in about
 *     seconds of one core; infinite for none
 * @param seed the source of any random choice
 * @param threads how many threads it may use
 * @param formulation how coverage problems are written as linear programs
 * @param parameters the user's native parameters for this backend
 */
public record SolveOptions(
    Deadline deadline,
    double effort,
    long seed,
    int threads,
    Formulation formulation,
    Map<String, String> parameters) {

  /** Copies the parameters. */
  public SolveOptions {
    parameters = Map.copyOf(parameters);
  }

  /** Returns options for one thread with no limits. */
  public static SolveOptions unlimited() {
    return new SolveOptions(
        Deadline.none(), Double.POSITIVE_INFINITY, 0, 1, Formulation.MERGED, Map.of());
  }

  /** Returns these options with another deadline. */
  public SolveOptions withDeadline(Deadline deadline) {
    return new SolveOptions(deadline, effort, seed, threads, formulation, parameters);
  }

  /** Returns these options with another limit on effort. */
  public SolveOptions withEffort(double effort) {
    return new SolveOptions(deadline, effort, seed, threads, formulation, parameters);
  }

  /** Returns these options with another seed. */
  public SolveOptions withSeed(long seed) {
    return new SolveOptions(deadline, effort, seed, threads, formulation, parameters);
  }

  /** Returns these options with another number of threads. */
  public SolveOptions withThreads(int threads) {
    return new SolveOptions(deadline, effort, seed, threads, formulation, parameters);
  }

  /** Returns these options with another formulation. */
  public SolveOptions withFormulation(Formulation formulation) {
    return new SolveOptions(deadline, effort, seed, threads, formulation, parameters);
  }

  /** Returns these options with other native parameters. */
  public SolveOptions withParameters(Map<String, String> parameters) {
    return new SolveOptions(deadline, effort, seed, threads, formulation, parameters);
  }
}
