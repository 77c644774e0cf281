package org.boolfactor;

import com.google.inject.Guice;
import java.util.List;
import java.util.function.Function;
import org.boolfactor.backend.Backends;
import org.boolfactor.backend.Solver;
import org.boolfactor.internal.job.Jobs;
import org.boolfactor.internal.run.Run;
import org.boolfactor.matrix.BitMatrix;
import org.boolfactor.matrix.Factors;
import org.boolfactor.matrix.Matrix;
import org.boolfactor.run.Monitor;
import org.boolfactor.run.Result;
import org.boolfactor.run.Settings;

/**
 * Explains a matrix by a few overlapping blocks. Immutable and thread-safe.
 *
 * <pre>{@code
 * Result result = Factorizer.create().factorize(x, 5);
 * }</pre>
 *
 * <p>Every job throws {@link IllegalArgumentException} for a request that makes no sense, and
 * {@link org.boolfactor.backend.BackendUnavailableException} if its backend cannot run. A job that
 * is cancelled or out of time returns the best it has.
 */
public final class Factorizer {
  private static final String GUICE_BYTECODE = "guice_bytecode_gen_option";

  private final Backends backends;
  private final Monitor monitor;

  Factorizer(Backends backends, Monitor monitor) {
    this.backends = backends;
    this.monitor = monitor;
  }

  /** Returns a factorizer with the backends on the class path. It loads no native code. */
  public static Factorizer create() {
    // Guice's generated code is slow to start and prints warnings from JDK 24 on. Guice reads the
    // option once, so we leave no trace of ours.
    boolean ours = System.getProperties().putIfAbsent(GUICE_BYTECODE, "DISABLED") == null;
    try {
      return Guice.createInjector(new BoolfactorModule()).getInstance(Factorizer.class);
    } finally {
      if (ours) {
        System.clearProperty(GUICE_BYTECODE);
      }
    }
  }

  /** Returns a factorizer whose jobs report to a monitor, which can cancel them. */
  public Factorizer withMonitor(Monitor monitor) {
    return new Factorizer(backends, monitor);
  }

  /** Returns the installed backends. */
  public Backends backends() {
    return backends;
  }

  /** Finds factors of low error with the default settings. */
  public Result factorize(Matrix x, int rank) {
    return factorize(x, rank, Settings.defaults());
  }

  /** Finds factors of low error. Those that the matrix has no use for are empty. */
  public Result factorize(Matrix x, int rank, Settings settings) {
    return run(settings, run -> Jobs.factorize(run, x, rank));
  }

  /**
   * Gives each row the factors that explain it best, leaving their columns as they are.
   *
   * @param columnSets H of an earlier result, over the same columns as the rows
   */
  public Result apply(Matrix rows, BitMatrix columnSets, Settings settings) {
    return run(settings, run -> Jobs.apply(run, rows, columnSets));
  }

  /**
   * Picks the best factors out of several solutions. The result is no worse than any solution of at
   * most the given rank.
   */
  public Result combine(Matrix x, int rank, List<Factors> solutions, Settings settings) {
    return run(settings, run -> Jobs.combine(run, x, rank, solutions));
  }

  private <T> T run(Settings settings, Function<Run, T> job) {
    try (Solver solver = backends.open(settings.backend(), settings.backendParameters())) {
      return job.apply(Run.begin(settings, solver, monitor, System::nanoTime));
    }
  }
}
