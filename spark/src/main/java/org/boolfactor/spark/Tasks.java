package org.boolfactor.spark;

import java.util.function.Function;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.boolfactor.Factorizer;
import org.boolfactor.run.Monitor;
import org.boolfactor.run.Result;
import org.boolfactor.run.StopReason;

/** Runs core's jobs inside Spark tasks. */
final class Tasks {
  /** One for each process, so that the backends are looked up once. */
  static final Factorizer FACTORIZER = Factorizer.create();

  private Tasks() {}

  /**
   * Runs a job that stops when Spark kills the task. What a stopped job found is thrown away, as it
   * would differ from what the task's next attempt finds.
   */
  static Result run(Function<Factorizer, Result> job) {
    TaskContext task = TaskContext.get();
    Monitor untilKilled =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return task.isInterrupted();
          }
        };
    Result result = job.apply(FACTORIZER.withMonitor(untilKilled));
    if (result.log().stoppedBy() == StopReason.CANCELLED) {
      throw new TaskKilledException("stopped before its end");
    }
    return result;
  }
}
