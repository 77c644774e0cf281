package org.boolfactor.spark.command;

import java.io.PrintWriter;
import java.util.Locale;
import org.apache.spark.executor.TaskMetrics;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.apache.spark.scheduler.SparkListenerJobEnd;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.apache.spark.scheduler.SparkListenerTaskEnd;

/** Prints a line for each Spark job with its traffic. Jobs must run one at a time. */
final class Progress extends SparkListener {
  private final PrintWriter out;
  private String name = "";
  private long begun;
  private long tasks;
  private long returned;
  private long shuffled;

  Progress(PrintWriter out) {
    this.out = out;
  }

  @Override
  public void onJobStart(SparkListenerJobStart job) {
    name = job.properties().getProperty("callSite.short", "Looking at the input");
    begun = job.time();
    tasks = 0;
    returned = 0;
    shuffled = 0;
  }

  @Override
  public void onTaskEnd(SparkListenerTaskEnd task) {
    TaskMetrics metrics = task.taskMetrics();
    if (metrics != null) {
      tasks++;
      returned += metrics.resultSize();
      shuffled += metrics.shuffleWriteMetrics().bytesWritten();
    }
  }

  @Override
  public void onJobEnd(SparkListenerJobEnd job) {
    out.printf(
        Locale.ROOT,
        "%s: %.1f s, %d tasks, %d kB shuffled, %d kB to the driver%n",
        name,
        (double) (job.time() - begun) / 1000,
        tasks,
        shuffled / 1000,
        returned / 1000);
  }

  @Override
  public void onExecutorRemoved(SparkListenerExecutorRemoved executor) {
    out.println("Executor " + executor.executorId() + " is gone. Its tasks run again elsewhere.");
  }
}
