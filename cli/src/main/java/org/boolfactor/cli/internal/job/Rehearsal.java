package org.boolfactor.cli.internal.job;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.boolfactor.explain.Exceptions;
import org.boolfactor.formats.internal.report.Report;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Fit;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.matrix.Planted;
import org.boolfactor.run.Improvement;
import org.boolfactor.run.Result;
import org.boolfactor.run.RunLog;
import org.boolfactor.run.Settings;
import org.boolfactor.run.StopReason;

/**
 * Draws the report of a toy result while a long search runs. Java takes about as long to load that
 * code as to run it on a million cells, and an interrupted command has no time for both.
 */
final class Rehearsal {
  private static final int DELAY_SECONDS = 2;

  private Rehearsal() {}

  /** Returns the rehearsal, to be cancelled if the search ends before it begins. */
  static Future<?> schedule() {
    return CompletableFuture.supplyAsync(
        Rehearsal::page, CompletableFuture.delayedExecutor(DELAY_SECONDS, TimeUnit.SECONDS));
  }

  static String page() {
    Planted toy = new Planted(100, 80, 5, 0.3, 0.05, 0, 1);
    Matrix x = toy.matrix();
    Factors factors = toy.factors();
    Improvement step = new Improvement(Duration.ZERO, factors.rank(), 0);
    RunLog log =
        new RunLog(
            "",
            Settings.defaults(),
            1,
            1,
            Duration.ZERO,
            StopReason.CANCELLED,
            List.of(step, step),
            List.of(),
            List.of());
    Result result = new Result(factors, Fit.of(x, factors), 0, false, log);
    return new Report(
            "",
            x,
            result,
            List.of(),
            Optional.empty(),
            Optional.empty(),
            Map.of(),
            Exceptions.of(x, factors, Exceptions.DEFAULT_LIMIT),
            List.of(),
            result.factorNames(),
            List.of())
        .toHtml();
  }
}
