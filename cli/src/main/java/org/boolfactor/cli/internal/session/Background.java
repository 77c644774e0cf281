package org.boolfactor.cli.internal.session;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.boolfactor.backend.Deadline;

/** Does work on threads of its own, so that an interrupted command need not wait for its end. */
final class Background {
  private static final Duration TICK = Duration.ofMillis(100);

  /** How long an interrupted search may take to return by itself. */
  private static final Duration GRACE = Duration.ofMillis(600);

  /** How long after an interruption a command may still work, to have ended in two seconds. */
  private static final Duration PATIENCE = Duration.ofMillis(1600);

  private final Interruption interruption;
  private final Deadline clock;
  private Deadline patience;

  Background(Interruption interruption, Deadline clock) {
    this.interruption = interruption;
    this.clock = clock;
    patience = clock.within(PATIENCE);
  }

  /**
   * Returns the answer of a search, or nothing if it was interrupted and is slow to stop.
   *
   * @param meanwhile runs at short intervals, on the calling thread
   */
  <T> Optional<T> search(Supplier<T> work, Runnable meanwhile) {
    FutureTask<T> task = start(work);
    return awaitUntilInterrupted(task, meanwhile).or(() -> await(task, GRACE));
  }

  /**
   * Starts work that follows the search, and returns what waits for its answer. There is none if an
   * interruption leaves no time.
   */
  <T> Supplier<Optional<T>> follow(Supplier<T> work) {
    FutureTask<T> task = start(work);
    return () ->
        awaitUntilInterrupted(task, () -> {})
            .or(() -> await(task, patience.remaining().orElseThrow()));
  }

  private <T> FutureTask<T> start(Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread thread = new Thread(task, "bmf-job");
    thread.setDaemon(true);
    interruption.defer();
    thread.start();
    return task;
  }

  private <T> Optional<T> awaitUntilInterrupted(FutureTask<T> task, Runnable meanwhile) {
    while (!interruption.isRequested()) {
      patience = clock.within(PATIENCE);
      Optional<T> answer = await(task, TICK);
      if (answer.isPresent()) {
        return answer;
      }
      meanwhile.run();
    }
    return Optional.empty();
  }

  private <T> Optional<T> await(FutureTask<T> task, Duration time) {
    try {
      return Optional.of(task.get(time.toMillis(), TimeUnit.MILLISECONDS));
    } catch (TimeoutException e) {
      return Optional.empty();
    } catch (InterruptedException e) {
      interruption.request();
      return Optional.empty();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }
}
