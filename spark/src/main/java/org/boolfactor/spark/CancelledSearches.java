package org.boolfactor.spark;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Recovers what the searches of a cancelled job had found. Spark drops the result of a task that it
 * kills, so the task leaves it in its executor's memory, and a second job fetches it from there.
 */
final class CancelledSearches {
  /** How long a fetching task holds its core, so that the others go to other executors. */
  private static final Duration STAY = Duration.ofMillis(500);

  /** This process's searches that are running or were killed, each with its job. */
  private static final Map<CompletableFuture<Optional<Found>>, UUID> SEARCHES =
      new ConcurrentHashMap<>();

  private CancelledSearches() {}

  /** Runs a search in a task, and keeps its result here if the task is killed. */
  static Found run(UUID job, Supplier<Found> search) {
    SEARCHES.entrySet().removeIf(entry -> entry.getKey().isDone() && !entry.getValue().equals(job));
    CompletableFuture<Optional<Found>> outcome = new CompletableFuture<>();
    SEARCHES.put(outcome, job);
    try {
      Found found = search.get();
      outcome.complete(Optional.of(found));
      if (TaskContext.get().isInterrupted()) {
        throw new TaskKilledException("stopped before its end");
      }
      SEARCHES.remove(outcome);
      return found;
    } finally {
      outcome.complete(Optional.empty());
    }
  }

  /** Returns the results of a cancelled job's searches, from the executors that a task reaches. */
  static List<Found> fetch(JavaSparkContext spark, UUID job) {
    spark.setCallSite("Fetching the best so far");
    int tasks = Tasks.slots(spark);
    return spark
        .parallelize(Collections.nCopies(tasks, 0), tasks)
        .flatMap(ignored -> take(job).iterator())
        .collect();
  }

  private static List<Found> take(UUID job) throws InterruptedException {
    List<Found> found = new ArrayList<>();
    for (CompletableFuture<Optional<Found>> outcome : SEARCHES.keySet()) {
      if (SEARCHES.remove(outcome, job)) {
        outcome.join().ifPresent(found::add);
      }
    }
    Thread.sleep(STAY.toMillis());
    return found;
  }
}
