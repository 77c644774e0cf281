package org.boolfactor.backend.ortools;

import java.util.BitSet;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.boolfactor.backend.Deadline;
import org.boolfactor.program.BinaryProgram;
import org.boolfactor.program.ProgramSolution;
import org.boolfactor.program.Termination;
import org.jspecify.annotations.Nullable;

/**
 * One call to a native solver, which returns soon after its deadline whatever the solver does.
 *
 * <p>The solver runs on another thread while the caller watches the deadline. A request to stop is
 * lost if it comes before the search has begun, so it is repeated until the solver is done. A
 * solver that is deaf for a while, as in the presolve of a large model, is left to wind down and
 * free its memory by itself, and the caller goes on with the start.
 */
final class NativeSolve {
  private static final long POLL_MILLIS = 5;
  private static final int POLLS_OF_GRACE = 40;
  private static final Executor SOLVERS = Executors.newCachedThreadPool(NativeSolve::daemon);
  private static final Executor LATER =
      CompletableFuture.delayedExecutor(POLL_MILLIS, TimeUnit.MILLISECONDS, SOLVERS);

  private final BinaryProgram program;
  private final Optional<BitSet> start;
  private final Deadline deadline;
  private @Nullable Runnable interrupt;

  NativeSolve(BinaryProgram program, Optional<BitSet> start, Deadline deadline) {
    this.program = program;
    this.start = start;
    this.deadline = deadline;
  }

  /** Runs work that builds a model, calls {@link #search}, and frees the model. */
  ProgramSolution run(Supplier<ProgramSolution> work) {
    if (deadline.hasPassed()) {
      return unsolved();
    }
    CompletableFuture<ProgramSolution> answer = CompletableFuture.supplyAsync(work, SOLVERS);
    boolean interrupted = false;
    try {
      for (int latePolls = 0; latePolls < POLLS_OF_GRACE; ) {
        try {
          return answer.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
          if ((latePolls > 0 || deadline.hasPassed()) && latePolls++ == 0) {
            stopUntilDone(answer);
          }
        } catch (InterruptedException e) {
          interrupted = true;
          stopUntilDone(answer);
          break;
        } catch (ExecutionException e) {
          if (e.getCause() instanceof RuntimeException failure) {
            throw failure;
          }
          throw new IllegalStateException("OR-Tools failed: " + e.getCause(), e);
        }
      }
      return unsolved(interrupted ? Termination.CANCELLED : deadline.termination());
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Runs the search proper. Only meanwhile is its interrupt called, from other threads. */
  <T> T search(Supplier<T> search, Runnable interrupt) {
    setInterrupt(interrupt);
    try {
      return search.get();
    } finally {
      setInterrupt(null);
    }
  }

  /** Returns the answer of a solver that has a solution, and with it an exact bound. */
  ProgramSolution solvedExactly(IntPredicate isOne, long bound) {
    return ProgramSolution.exact(program, ones(isOne), start, bound, deadline.termination());
  }

  /** Returns the answer of a floating-point solver that has a solution, and with it a bound. */
  ProgramSolution solved(IntPredicate isOne, double bound) {
    return ProgramSolution.recounted(program, ones(isOne), start, bound, deadline.termination());
  }

  /** Returns the answer of a solver without a solution, whose bound may never have been set. */
  ProgramSolution unsolved() {
    return unsolved(deadline.termination());
  }

  private ProgramSolution unsolved(Termination termination) {
    return ProgramSolution.exact(
        program, Optional.empty(), start, program.trivialBound(), termination);
  }

  /** Returns the answer of an exact solver that finds no solution possible, unless it had one. */
  ProgramSolution infeasibleExactly() {
    return start.isPresent()
        ? unsolved()
        : new ProgramSolution(Termination.INFEASIBLE, Optional.empty(), program.trivialBound());
  }

  /** Returns the answer of a floating-point solver that finds no solution possible. */
  ProgramSolution infeasible() {
    return ProgramSolution.recountedInfeasible(program, start);
  }

  private Optional<BitSet> ones(IntPredicate isOne) {
    BitSet ones = new BitSet();
    IntStream.range(0, program.variables()).filter(isOne).forEach(ones::set);
    return Optional.of(ones);
  }

  private synchronized void setInterrupt(@Nullable Runnable interrupt) {
    this.interrupt = interrupt;
  }

  private synchronized void stopUntilDone(CompletableFuture<?> answer) {
    if (interrupt != null) {
      interrupt.run();
    }
    if (!answer.isDone()) {
      LATER.execute(() -> stopUntilDone(answer));
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "boolfactor-ortools");
    thread.setDaemon(true);
    return thread;
  }
}
