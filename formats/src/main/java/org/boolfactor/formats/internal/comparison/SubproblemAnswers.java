package org.boolfactor.formats.internal.comparison;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.boolfactor.backend.ProblemKind;

/**
 * One recorded call to the solver, with what each backend made of it.
 *
 * @param kind the kind of its problems
 * @param problems how many problems it holds
 * @param answers by backend name; a backend that failed has none
 */
public record SubproblemAnswers(ProblemKind kind, int problems, Map<String, Answer> answers) {
  /** The objective of a problem that was left without a solution. */
  public static final long UNSOLVED = Long.MAX_VALUE;

  /**
   * A backend's answer to a call.
   *
   * @param seconds how long it took
   * @param objectives the recounted cost of each problem
   * @param proven how many problems it claims a proof for
   */
  public record Answer(double seconds, List<Long> objectives, int proven) {}

  Answer of(String backend) {
    return Objects.requireNonNull(answers.get(backend));
  }

  /** Returns by how much each of a backend's solutions is worse than the best. */
  LongStream gaps(String backend) {
    List<Long> own = of(backend).objectives();
    return IntStream.range(0, problems)
        .filter(problem -> own.get(problem) != UNSOLVED)
        .mapToLong(problem -> own.get(problem) - best(problem));
  }

  /** Returns on how many problems no backend did better than this one. */
  long atBest(String backend) {
    List<Long> own = of(backend).objectives();
    return IntStream.range(0, problems)
        .filter(problem -> own.get(problem) == best(problem))
        .count();
  }

  /** Returns the backends that beat a proof which this one claims. */
  List<String> refuting(String backend) {
    List<Long> own = of(backend).objectives();
    return of(backend).proven() <= atBest(backend)
        ? List.of()
        : answers.keySet().stream()
            .filter(
                other ->
                    IntStream.range(0, problems)
                        .anyMatch(p -> of(other).objectives().get(p) < own.get(p)))
            .toList();
  }

  /**
   * Returns a backend's time over that of the fastest one with the best answer to every problem. It
   * is infinite for a backend without those answers.
   */
  double performanceRatio(String backend) {
    return atBest(backend) < problems
        ? Double.POSITIVE_INFINITY
        : of(backend).seconds()
            / answers.keySet().stream()
                .filter(other -> atBest(other) == problems)
                .mapToDouble(other -> of(other).seconds())
                .min()
                .orElseThrow();
  }

  private long best(int problem) {
    long best = UNSOLVED;
    for (Answer answer : answers.values()) {
      best = Math.min(best, answer.objectives().get(problem));
    }
    return best;
  }
}
