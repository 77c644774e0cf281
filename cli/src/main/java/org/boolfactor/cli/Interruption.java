package org.boolfactor.cli;

import org.boolfactor.options.internal.Signals;

/** A request to stop. It ends the process at once, until a command has work to save. */
final class Interruption {
  private volatile boolean deferred;
  private volatile boolean requested;

  /** Listens to Ctrl-C and SIGTERM. */
  static Interruption bySignals() {
    Interruption interruption = new Interruption();
    Signals.handle(
        () -> {
          interruption.request();
          if (!interruption.deferred) {
            System.exit(ExitStatus.INTERRUPTED);
          }
        });
    return interruption;
  }

  /** Promises that from now on the command watches for a request, and ends by itself. */
  void defer() {
    deferred = true;
  }

  void request() {
    requested = true;
  }

  boolean isRequested() {
    return requested;
  }
}
