package org.boolfactor.spark;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.function.BooleanSupplier;
import org.apache.spark.SparkContext;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.boolfactor.Factorizer;
import org.boolfactor.run.Monitor;

/** Runs core's jobs inside Spark tasks. */
final class Tasks {
  /** One for each process, so that the plug-ins are looked up once. */
  static final Factorizer FACTORIZER = Factorizer.create();

  private static final long POLL_MILLIS = 50;

  private Tasks() {}

  /** Returns a factorizer whose jobs stop when Spark kills the calling task. */
  static Factorizer untilKilled() {
    return until(TaskContext.get()::isInterrupted);
  }

  static Factorizer until(BooleanSupplier cancelled) {
    return FACTORIZER.withMonitor(
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return cancelled.getAsBoolean();
          }
        });
  }

  /**
   * Returns how many tasks can run at once. Spark's public figure, the default parallelism, is
   * whatever the user sets, so this asks the scheduler as Spark's barrier mode does.
   */
  static int slots(JavaSparkContext spark) {
    SparkContext context = spark.sc();
    return Math.max(
        1,
        context.maxNumConcurrentTasks(context.resourceProfileManager().defaultResourceProfile()));
  }

  /** Returns the results of a job, or kills its tasks and returns nothing once it is cancelled. */
  static <T> Optional<List<T>> collect(JavaRDD<T> results, BooleanSupplier cancelled) {
    JavaFutureAction<List<T>> job = results.collectAsync();
    try {
      while (!job.isDone()) {
        if (cancelled.getAsBoolean()) {
          return Optional.empty();
        }
        Thread.sleep(POLL_MILLIS);
      }
      return Optional.of(job.get());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("The thread that waited for Spark was interrupted.", e);
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    } finally {
      job.cancel(true);
    }
  }
}
