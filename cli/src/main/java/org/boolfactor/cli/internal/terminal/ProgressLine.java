package org.boolfactor.cli.internal.terminal;

import java.time.Duration;
import java.util.Optional;

/** Shows how a run goes: one line that is redrawn on a terminal, and ever rarer lines in a pipe. */
public final class ProgressLine {
  private static final String CLEAR = "\r\u001b[K";

  private final Terminal terminal;
  private final Optional<Duration> limit;
  private Duration nextPlainLine = Duration.ofSeconds(1);

  public ProgressLine(Terminal terminal, Optional<Duration> limit) {
    this.terminal = terminal;
    this.limit = limit;
  }

  public void show(Duration elapsed, String state) {
    String left =
        limit
            .map(
                time ->
                    ", " + Math.max(0, time.minus(elapsed).plusMillis(999).toSeconds()) + " s left")
            .orElse("");
    String line = elapsed.toSeconds() + " s" + left + ": " + state;
    if (terminal.live()) {
      terminal.err().print(CLEAR + line);
      terminal.err().flush();
    } else if (elapsed.compareTo(nextPlainLine) >= 0) {
      terminal.err().println(line);
      nextPlainLine = elapsed.multipliedBy(3);
    }
  }

  public void clear() {
    if (terminal.live()) {
      terminal.err().print(CLEAR);
      terminal.err().flush();
    }
  }
}
