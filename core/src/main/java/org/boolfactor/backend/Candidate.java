package org.boolfactor.backend;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** A backend that a run may use: whether it is prepared, and what it has done. Thread-safe. */
final class Candidate {
  private record Tally(LongAdder problems, LongAdder proven) {}

  private final IntegerProgramBackend backend;
  private final Map<String, String> parameters;
  private final Map<ProblemKind, Tally> tallies = new ConcurrentHashMap<>();
  private final LongAdder refused = new LongAdder();
  private volatile boolean tried;
  private volatile boolean available;
  private volatile @Nullable BackendUnavailableException failure;

  Candidate(IntegerProgramBackend backend, Map<String, String> parameters) {
    this.backend = backend;
    this.parameters = Map.copyOf(parameters);
  }

  IntegerProgramBackend backend() {
    return backend;
  }

  SolveOptions withOwnParameters(SolveOptions options) {
    return options.withParameters(parameters);
  }

  /** Returns whether it can run, preparing it the first time. */
  boolean isAvailable() {
    if (!tried) {
      prepare();
    }
    return available;
  }

  private synchronized void prepare() {
    if (!tried) {
      try {
        backend.prepare(parameters);
        available = true;
      } catch (BackendUnavailableException e) {
        failure = e;
      }
      tried = true;
    }
  }

  void countAnswer(ProblemKind kind, int problems, int proven) {
    Tally tally =
        tallies.computeIfAbsent(kind, unused -> new Tally(new LongAdder(), new LongAdder()));
    tally.problems.add(problems);
    tally.proven.add(proven);
  }

  void countRefusal(int problems, BackendUnavailableException reason) {
    failure = reason;
    refused.add(problems);
  }

  /** Returns why it could not be prepared, or why it last refused a problem. */
  Optional<BackendUnavailableException> failure() {
    return Optional.ofNullable(failure);
  }

  Optional<BackendUse> use(ProblemKind kind) {
    return Optional.ofNullable(tallies.get(kind))
        .map(
            tally ->
                new BackendUse(
                    kind,
                    backend.name(),
                    backend.version(),
                    tally.problems.sum(),
                    tally.proven.sum()));
  }

  Optional<String> notice() {
    long problems = refused.sum();
    return failure()
        .filter(reason -> problems > 0)
        .map(
            reason ->
                "Backend %s could not serve %s of the subproblems, so auto moved on. %s"
                    .formatted(backend.name(), problems, reason.getMessage()));
  }
}
