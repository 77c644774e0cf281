package org.boolfactor.spark.command;

import java.util.concurrent.locks.LockSupport;
import org.boolfactor.algorithm.FactorizationAlgorithm;
import org.boolfactor.algorithm.Task;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.matrix.Factors;

/** Offers one factor that covers everything, and then waits to be stopped. */
public final class EndlessAlgorithm implements FactorizationAlgorithm {
  static volatile Runnable afterOffer = () -> {};

  @Override
  public void run(Task task) {
    if (task.deadline().hasPassed()) {
      return;
    }
    task.offer(new Factors(full(task.matrix().rows()), full(task.matrix().columns())));
    afterOffer.run();
    while (!task.deadline().hasPassed()) {
      LockSupport.parkNanos(1_000_000);
    }
  }

  private static BitMatrix full(int size) {
    return BitMatrix.ofWords(new long[][] {{(1L << size) - 1}}, size);
  }
}
