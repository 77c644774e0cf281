package org.boolfactor.run;

import java.time.Duration;
import java.util.List;
import org.boolfactor.backend.BackendUse;

/**
 * How a result was made.
 *
 * @param algorithm the name of an {@link Algorithm}, or of another job such as {@code cover}
 * @param settings what the run was told
 * @param starts the starts that it finished
 * @param rounds the rounds of alternating optimization over all starts
 * @param elapsed how long it ran
 * @param stoppedBy why it ended
 * @param history its improvements, oldest first
 * @param backends which backend did what
 */
public record RunLog(
    String algorithm,
    Settings settings,
    long starts,
    long rounds,
    Duration elapsed,
    StopReason stoppedBy,
    List<Improvement> history,
    List<BackendUse> backends) {

  /** Copies the lists. */
  public RunLog {
    history = List.copyOf(history);
    backends = List.copyOf(backends);
  }

  /** Returns the time at which the result was first reached. */
  public Duration timeToBest() {
    return history.isEmpty() ? elapsed : history.get(history.size() - 1).elapsed();
  }
}
